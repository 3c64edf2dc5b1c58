"""An amending sentence to tokens of meaning, by way of its language's lexicon.

A lexicon's key is a term, a term with its value (`ordinal:2`), or several terms that one phrase stands for
(`amend+by`). Only `filler` and `aside` are dropped; what the lexicon lacks becomes a `word`, which nothing can use.
No entry begins with a space, and those for verbs are written in lower case.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ...corpus.languages.drafting import BY_CODE
from ...corpus.languages.language import Language, Token
from ...corpus.languages.listing import NEVER
from ...corpus.languages.numbering import INSERTED
from ...corpus.languages.printing import PRINTING
from ...corpus.model.instruments import KNOWN
from ...corpus.text.folding import simplified
from ...corpus.text.quotation import OPENS, split_quotes
from ..structure.labels import narrowed
from .addressing import with_plain_nouns

VERBS = frozenset({"replace", "insert", "delete", "renumber", "amend", "move", "keep"})
_CAPTIONED = frozenset({"number", "form"})
_NEVER_IN_CAPTIONS = VERBS | {"quote", "sentence", "chapeau", "title", "ordinal", "twice", "everywhere", "occurrence"}
_STEP = rf"(?:\d+(?:{INSERTED})?|[Il]{{1,2}}(?![A-Za-z]))"
_BRACKETS = r"(?:\.? ?\((?:[a-z]{1,5}|\d{1,2})(?:-\d| ?(?:bis|ter))?\))"
_NUMBER = (
    r"(?<=[\dIVX] )\d{1,2}\)|"
    rf"(?:[IVX1l]{{1,4}}(?:[-–][\dIl])?/)?\.?{_STEP}(?:(?:[.·–-]|,(?=\d(?!\d))){_STEP})*{_BRACKETS}*(?![A-Za-z/])"
    rf"|{_BRACKETS}+|[a-z]{{1,4}}\)(?:,? (?:[ivx]{{1,4}}|\d)\))*|[b-j]/"
    r"|(?:[IVX]{1,4}|[B-H]|A(?! [A-Za-zà-ú]{3})"
    rf"|{PRINTING.pattern('after_part')}A|{PRINTING.pattern('after_chapter')}[ivx]{{1,4}})"
    r"(?:[-–][\dIl])?(?![A-Za-zÀ-ÿ])"
)
_LOOK_ALIKES = str.maketrans("аеорсухАЕОРСН", "aeopcyxAEOPCH")  # Cyrillic letters in a scan
_HAS_LOOK_ALIKE = re.compile(f"[{''.join(map(chr, _LOOK_ALIKES))}]")
_LONG_WORD = re.compile(r"[^\W\d_]{7,}")
_OPENER = re.compile(f"[{OPENS}]")
_QUOTES_OR_ANNOUNCES = re.compile(f"[{OPENS}:：]")


@cache
def _scanner(code: str) -> tuple[re.Pattern[str], list[str]]:
    language = BY_CODE[code]
    edge = r"(?![^\W\d_])" if language.spaced else ""
    patterns = {
        "instrument ": rf"(?:{'|'.join(name for name in KNOWN if name.isalpha())})(?: ?\d\d/\d\d)?(?![A-Za-z)])",
        "number": _NUMBER,
        **{term: rf"(?i:{pattern}){edge}" for term, pattern in language.lexicon.items()},
        "bracketed": r"[(（](?:[^()（）]|\(\w{1,4}\)){4,200}[)）]"
        r"|(?<=[\d)] )[-–—] [A-Z][^:]{3,70}:(?= \w)",  # "section 3 - Spacing: Add"
        "comma": "[,，、]",
        "semicolon ": "[;；]",
        "colon": "[:：]",
        "to ": r"(?<=[\d)] )[-–—](?= \.?[\d(])",
        "word": r"[^\W_][\w'’/-]*" if language.spaced else r"[A-Za-z\d]+|\w",
    }
    # An empty group names the entry that matched. Nothing is tried at a space, unless a bracketed number may follow.
    entries = "|".join(f"(?:{pattern})()" for pattern in patterns.values())
    return re.compile(rf"(?! [^(])(?:{entries})"), [*map(str.strip, patterns)]


@cache
def _verbs(code: str) -> re.Pattern[str]:
    language = BY_CODE[code]
    acting = (pattern for term, pattern in language.lexicon.items() if set(term.split("+")) & VERBS - {"keep"})
    verbs = "|".join(acting).replace("(?<=^", "(?<=[^\\w ]") or "(?!)"  # here the quotations are still in the text
    return re.compile(rf"(?<!\w)(?:{verbs})\b" if language.spaced else verbs)


def _lowered(text: str) -> str:
    """Lower case, character for character. Searching it is several times as fast as ignoring case."""
    return text.replace("İ", "i").replace("ı", "i").replace("ſ", "s").lower()


@cache
def _broken_words(code: str) -> re.Pattern[str]:
    """The drafting words, with room for a space or a hyphen that a scan or a line end has put inside."""
    words = sorted(BY_CODE[code].spellings.split(), key=len, reverse=True)
    initials = "".join(sorted({word[0] for word in words}))
    spelt = "|".join("[ -]{0,2}".join(word) for word in words)
    return re.compile(rf"(?i)(?<!\w)(?=[{initials}])(?:{spelt})\b" if words else NEVER)


def _is_known(word: str, code: str) -> bool:
    found = _scanner(code)[0].fullmatch(word)
    return found is not None and found.lastindex != len(_scanner(code)[1])


def _rejoin(found: re.Match[str], code: str) -> str:
    pieces = found[0].replace("-", " ").split()
    return "".join(pieces) if 1 < len(pieces) < 4 and not _is_known(found[0], code) else found[0]


@lru_cache(maxsize=20_000)
def _respell(word: str, code: str) -> str:
    """The drafting word that a misread word must be."""
    limit = 2 if len(word) > 8 else 1
    near = process.extractOne(word.lower(), BY_CODE[code].spellings.split(), scorer=OSA.distance, score_cutoff=limit)
    return near[0] if near and near[0][-1] == word[-1] and not _is_known(word, code) else word


def _respelled(text: str, language: Language) -> str:
    if not language.spaced:
        return re.sub("[Ⅰ-ⅿ]", lambda sign: unicodedata.normalize("NFKC", sign[0]), narrowed(simplified(text)))
    if _HAS_LOOK_ALIKE.search(text):
        text = text.translate(_LOOK_ALIKES)
    text = _broken_words(language.code).sub(lambda found: _rejoin(found, language.code), text)
    return _LONG_WORD.sub(lambda word: _respell(word[0], language.code), text)


def has_verb(text: str, language: Language) -> bool:
    """A quick test that rules out most ordinary text."""
    head = text[:900]
    marked = _QUOTES_OR_ANNOUNCES.search(text)
    if len(text) > 450 and not marked:
        return False  # an instruction grows long only by what it quotes or announces
    damaged = len(text) < (260 if marked else 130) or not language.spaced
    return _verbs(language.code).search(_lowered(_respelled(head, language) if damaged else head)) is not None


def _in_brackets(words: str, previous: str, language: Language) -> list[Token]:
    """A caption after a number says nothing new, as in `column 11 (Ro-ro spaces)`. Other brackets are read like the rest."""
    inner = list(_scan(words, language))
    terms = [token.term for token in inner]
    named = words[0].isupper() or not language.spaced and "number" not in terms and "word" in terms[:1]
    if terms[:1] == ["caption"] or (named and previous in _CAPTIONED and not _NEVER_IN_CAPTIONS.intersection(terms)):
        return []
    return inner


def _scan(printed: str, language: Language) -> Iterator[Token]:
    """The tokens of unquoted text."""
    scanner, keys = _scanner(language.code)
    text, previous = _respelled(printed, language), ""
    for found in scanner.finditer(text):
        for key in keys[(found.lastindex or 0) - 1].split("+"):
            term, _, value = key.partition(":")
            if term == "mark":
                yield Token("quote", value)
            elif term == "quote":  # a reference, in the script that it is printed in
                yield Token(term, printed[slice(*found.span())] if len(printed) == len(text) else found[0])
            elif term == "bracketed":
                yield from _in_brackets(found[0][1:-1].lstrip() or " ", previous, language)
            elif term not in ("filler", "aside"):
                yield Token(term, value or found[0].strip())
            previous = previous if previous == "number" and not language.spaced and term != "word" else term


def _closed(text: str, language: Language) -> str:
    """A sentence with the closing mark that it lacks: before the verb that the quotation ran into, or before its stop."""
    *earlier, (unclosed, start, _) = split_quotes(text, language.spaced)
    if not unclosed:
        return text
    opener = _OPENER.search(text, start)
    verb = opener and _verbs(language.code).search(_lowered(text), start, opener.start())
    if opener and verb and all(each.term != "word" for each in _scan(text[verb.start() : opener.start()], language)):
        return f"{text[: verb.start()].rstrip()}” {text[verb.start() :]}"
    whole_sentences = any(quoted and text[end - 1] in ".。" for quoted, _, end in earlier)
    announced = text[: start - 1].rstrip().endswith((":", "："))
    return text if whole_sentences or announced else re.sub("(?=[.。]$)", "”", text)


def _reunited(tokens: list[Token], language: Language) -> list[Token]:
    """A scan that runs two lines together can part the halves of a word: `follow the new ing`."""
    strays = [at for at, token in enumerate(tokens) if token.term == "word"]
    if len(strays) == 2 and language.spaced and not _is_known(tokens[strays[0]].text, language.code):
        whole = [each.term for each in _scan("".join(tokens[at].text for at in strays), language)]
        if whole == ["following"]:
            return [
                Token("following") if at == strays[1] else each for at, each in enumerate(tokens) if at != strays[0]
            ]
    return tokens


def tokenize(text: str, language: Language) -> list[Token]:
    return list(_tokens(text, language.code))


@lru_cache(maxsize=1024)  # a block is tried as an instruction, as a heading, and joined to the next
def _tokens(text: str, code: str) -> list[Token]:
    language, tokens = BY_CODE[code], []
    text = _closed(text, language)
    for quoted, start, end in split_quotes(text, language.spaced):
        if quoted:
            tokens.append(Token("quote", text[start:end].strip()))
        else:
            tokens += _scan(text[start:end], language)
    tokens = with_plain_nouns(_reunited(tokens, language), noun_last=not language.spaced)
    return language.reorder(tokens) if language.reorder else tokens
