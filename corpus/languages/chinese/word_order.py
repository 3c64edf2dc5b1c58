"""Chinese word order brought to the engine's: the preposition, then the unit, then its numbers, then what it is part of."""

import re
from collections.abc import Iterator

from ..language import OF_TREATY, Token
from ..numbering import han_value, roman

_NUMBERED = ("chapter", "part", "regulation", "paragraph", "subparagraph", "row", "column", "line")
_NOUNS = (*_NUMBERED, "title", "chapeau", "sentence", "footnote", "definition", "table", "note", "form", "occurrence")
_ADJECTIVES = ("new", "own", "picked", "renumbered", "remaining", "ordinal", "count", "following", "or_regulation")
_POSTPOSITIONS = ("after", "before", "between", "in", "end", "start")
_JOINTS = ("and", "to", "comma")
_VERBS = ("replace", "insert", "delete", "renumber", "amend", "move", "keep")
_Phrase = list[Token]


def _term(tokens: list[Token], at: int) -> str:
    return tokens[at].term if 0 <= at < len(tokens) else ""


def _figure(numeral: str) -> str:
    """A Chinese numeral in digits; nothing if it is malformed."""
    try:
        return str(int(han_value(numeral.strip("()之"))))
    except ValueError:
        return ""


def _numerals(tokens: list[Token]) -> list[Token]:
    """`第三款` is paragraph 3, `第三条之一` regulation 3-1, `第三句` the third sentence; `第1句` is an ordinal too."""
    read: list[Token] = []
    for at, (term, text) in enumerate(tokens):
        noun = next((each.term for each in tokens[at + 1 :] if each.term not in ("number", "numeral", *_JOINTS)), "")
        figure = _figure(text) if term in ("numeral", "suffix") else ""
        if term == "suffix" and figure and _term(read, len(read) - 2) == "number":
            read[-2] = Token("number", f"{read[-2].text}-{figure}")
            continue
        if term == "numeral" and figure:
            term, text = "number", roman(int(figure)).upper() if noun == "chapter" else figure
        elif term in ("numeral", "suffix"):
            term = "word"
        counts = term == "number" and noun in ("sentence", "occurrence") and text.isdecimal()
        read.append(Token("ordinal" if counts else term, text))
    return read


def _of_treaty(tokens: list[Token]) -> Iterator[Token]:
    """One noun serves for articles and regulations. `公约第1条和第2条` are of the convention itself, not of a chapter."""
    named = False
    for at, token in enumerate(tokens):
        noun = next((each.term for each in tokens[at:] if each.term not in ("number", *_JOINTS)), "")
        named = token.term == "of_treaty" or (named and token.term != "chapter")
        if named and token.term == "number" and noun == "regulation" and "/" not in token.text:
            yield Token("number", f"{OF_TREATY} {token.text}")
        elif token.term != "of_treaty":
            yield token


def _ordinals(tokens: list[Token]) -> Iterator[Token]:
    """`第一句至第三句` and `第一、二、三句` are both the first, second, third sentence."""
    for at, token in enumerate(tokens):
        last = at - 1 - (_term(tokens, at - 1) == "sentence")
        joins = token.term in ("and", "to") and _term(tokens, last) == _term(tokens, at + 1) == "ordinal"
        around = [_term(tokens, at + step) for step in (-1, 0, 1, 2)]
        repeated = around in (["ordinal", "sentence", joint, "ordinal"] for joint in ("and", "to"))
        if not joins and not repeated:
            yield token
        elif token.term == "to":
            yield from (Token("ordinal", str(n)) for n in range(int(tokens[last].text) + 1, int(tokens[at + 1].text)))


def _unnamed(tokens: list[Token]) -> Iterator[Token]:
    """`本条之2.1` names a paragraph without the noun."""
    waiting = False
    for at, token in enumerate(tokens):
        if token.term != "unnamed":
            yield token
        goes_on = _term(tokens, at + 1) in _JOINTS and _term(tokens, at + 2) == "number"
        if waiting and token.term == "number" and not goes_on:
            waiting = False
            if _term(tokens, at + 1) not in _NUMBERED:
                yield Token("paragraph")
        waiting |= token.term == "unnamed"


def _bare_numbers(tokens: list[Token]) -> Iterator[Token]:
    """`现有2.1和2.2` names paragraphs without the noun."""
    for at, token in enumerate(tokens):
        yield token
        goes_on = _term(tokens, at + 1) in _JOINTS and _term(tokens, at + 2) == "number"
        named = _term(tokens, at + 1) in (*_NUMBERED, "number") or _term(tokens, at - 1) in ("table", "note", "words")
        if token.term == "number" and not goes_on and not named and re.match(r"\d*\.\d|\(", token.text):
            yield Token("paragraph")


def _picked(tokens: list[Token]) -> list[Token]:
    """`以“风机”开头的句子`: the words that pick a sentence out become its adjective."""
    terms = [token.term for token in tokens]
    for at, token in enumerate(tokens):
        if token.term == "quote" and _term(tokens, at + 1) in ("opening", "closing"):
            name = f"{token.text}…" if terms[at + 1] == "opening" else f"…{token.text}"
            return [*tokens[: at - (_term(tokens, at - 1) == "by")], Token("picked", name), *tokens[at + 2 :]]
        if token.term == "quote" and _term(tokens, at - 1) == "holding":
            return [
                *tokens[: at - 1],
                Token("picked", f"…{token.text}…"),
                *tokens[at + 1 + (_term(tokens, at + 1) == "words") :],
            ]
    return tokens


def _wording(tokens: list[Token]) -> Iterator[Token]:
    """Tell a provision's whole text from some words of it, which must never be taken for the whole."""
    terms = {token.term for token in tokens}
    for at, token in enumerate(tokens):
        announced = _term(tokens, at - 1) == "following"
        if token.term == "brackets":
            yield Token("text" if "title" in terms else "words")
        elif token.term == "text" and announced and "delete" in terms and not terms & {"replace", "amend", "insert"}:
            yield Token("words")
        elif (
            token.term == "words"
            and announced
            and (_term(tokens, at - 2) == "by" or _term(tokens, at + 1) == "replace")
        ):
            yield Token("text")
        else:
            yield token


def _verbs(tokens: list[Token]) -> list[Token]:
    """`改为第5款` renumbers. A comma is enough to end a clause."""
    tokens = list(tokens)
    verbs = [at for at, token in enumerate(tokens) if token.term in _VERBS]
    for verb, end in zip(verbs, [*verbs[1:], len(tokens)], strict=False):
        terms = [token.term for token in tokens[verb:end]]
        stop = next((terms.index(mark) for mark in ("semicolon", "comma") if mark in terms), len(terms))
        if stop < len(terms) and end < len(tokens):
            tokens[verb + stop] = Token("semicolon")
        named = set(terms[2:stop]) - {"new", "and", "to", "or_regulation"}
        worded = any(each.term == "quote" for each in tokens[:verb])
        if terms[:2] == ["amend", "by"] and not worded and any(named == {noun, "number"} for noun in _NUMBERED[:5]):
            tokens[verb] = Token("renumber", tokens[verb].text)
    return tokens


def _phrase(tokens: list[Token], at: int) -> tuple[_Phrase, int]:
    """The noun phrase that starts here, if one does, and where it ends."""
    end = at
    while end < len(tokens) and tokens[end].term in _ADJECTIVES:
        end += 1
    adjectives, start = tokens[at:end], end
    while end < len(tokens) and (tokens[end].term == "number" or (end > start and tokens[end].term in _JOINTS)):
        end += 1
    numbers = tokens[start:end]
    head = tokens[end] if end < len(tokens) else Token("")
    if head.term == "quote" and not numbers:
        return [*adjectives, head], end + 1
    if head.term not in _NOUNS or (numbers and numbers[-1].term != "number"):
        return [], at
    end += 1
    if head.term in ("table", "note") and not numbers and end < len(tokens) and tokens[end].term in ("number", "quote"):
        numbers, end = [tokens[end]], end + 1
    if (
        head.term == "regulation"
        and numbers
        and all(re.fullmatch(rf"(?!{OF_TREATY})[^/]*\.[^/]*", n.text) for n in numbers[::2])
    ):
        adjectives, head = [*adjectives, Token("or_regulation")], Token("paragraph")  # `第1.3条` is said of both
    return [*adjectives, head, *numbers], end


def _noun(phrase: _Phrase) -> str:
    return next(token.term for token in phrase if token.term in (*_NOUNS, "quote"))


def _chain(tokens: list[Token], at: int) -> tuple[list[_Phrase], int]:
    """Noun phrases from the widest to the narrowest, as in `第7.4款第一句`. Lists of one noun become one phrase."""
    chain: list[_Phrase] = []
    while True:
        joint = tokens[at : at + 1] if chain and _term(tokens, at) in ("and", "to") else []
        phrase, end = _phrase(tokens, at + len(joint))
        if (
            not phrase
            or (joint and (_noun(phrase) != _noun(chain[-1]) or phrase[-1].term not in ("number", "quote")))
            or (chain and not joint and _noun(chain[-1]) == "quote" == _noun(phrase))
        ):
            return chain, at
        if joint:
            chain[-1] += joint + [token for token in phrase if token.term in ("number", "quote", *_JOINTS)]
        else:
            chain.append(phrase)
        at = end


def _ordered(chain: list[_Phrase], role: list[Token]) -> list[Token]:
    if len(chain) > 1 and (_noun(chain[-2]), _noun(chain[-1])) == ("quote", "definition"):
        chain = [*chain[:-2], chain[-1] + chain[-2]]
    owners = [token for phrase in reversed(chain[:-1]) for token in (Token("in"), *phrase)]
    if _noun(chain[-1]) == "quote":
        return [*owners, *([Token("comma")] if owners else []), *role, *chain[-1]]
    return [*role, *chain[-1], *owners]


def reorder(tokens: list[Token]) -> list[Token]:
    tokens = list(_unnamed(list(_ordinals(list(_of_treaty(_numerals(_picked(tokens))))))))
    tokens = list(_wording(list(_bare_numbers(tokens))))
    ordered: list[Token] = []
    at = 0
    while at < len(tokens):
        chain, end = _chain(tokens, at)
        if not chain:
            if tokens[at].term not in ("at", "in"):
                ordered.append(tokens[at])
            at += 1
            continue
        while end < len(tokens) and tokens[end].term in ("words", "text"):
            ordered += [tokens[end]] if tokens[end].term == "words" or not ordered or ordered[-1].term != "by" else []
            end += 1
        role = [ordered.pop()] if ordered and ordered[-1].term == "by" else []
        following = tokens[end].term if end < len(tokens) else ""
        if following in _POSTPOSITIONS:
            role, end = [tokens[end], *([Token("in")] if following in ("end", "start") else [])], end + 1
        elif at and tokens[at - 1].term == "at" and _noun(chain[-1]) != "quote":
            role = [Token("in")]
        ordered += _ordered(chain, role)
        at = end
    return _verbs(ordered)
