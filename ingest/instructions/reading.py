"""One amending paragraph to operations: whether it is an instruction, where each clause acts, and what it leaves unread."""

import re

from ...corpus.languages.language import Language
from ...corpus.languages.listing import NEVER
from ...corpus.languages.messages import say
from ...corpus.model.citation import Citation
from ...corpus.model.operations import CloseUp, NoChange, Operation, Replace, ReplaceWords, Unread
from ...corpus.model.provision import Provision
from ...corpus.text.quotation import split_quotes
from ...corpus.text.sentences import sentence_spans
from ..readers.blocks import Block
from . import structural
from .accounting import unused
from .clauses import read_clauses
from .dispatch import UNKNOWN_VERB, operations_of
from .phrases import ANCHORS, PORTIONS, UNITS, Clause, Phrase, read_phrases
from .places import Unreadable, narrow, scope_phrases
from .quoted import as_words
from .tokens import VERBS, has_verb, tokenize


def _sentences(text: str, language: Language) -> list[str]:
    """The sentences of an instruction, with all that it quotes left whole."""
    masked = list(text)
    for quoted, start, end in split_quotes(text, language.spaced):
        if quoted:
            masked[start - 1 : end + 1] = "X".ljust(len(text[start - 1 : end + 1]), "x")
    if not re.search(r"\w\. +[A-Z]|。.", "".join(masked)):
        return [text]
    return [text[start:end] for start, end in sentence_spans("".join(masked))]


def verbless(text: str, language: Language) -> Clause:
    """What can be made out of words that have no verb which the lexicon knows."""
    tokens = [token._replace(term="word") if token.term in VERBS else token for token in tokenize(text, language)]
    return read_phrases(UNKNOWN_VERB, tokens)


def _all_but_the_verb(text: str, language: Language) -> list[Clause] | None:
    """A line that is an instruction in every word but its verb must not pass for a part of the text quoted above it."""
    if len(text) > 160 or not text.endswith((":", "：")) or not re.search(language.lexicon.get("by", "(?!)"), text):
        return None
    terms = [token.term for token in tokenize(text, language)]
    drafting = {"following", "by", "text"} <= set(terms) and UNITS.intersection(terms) and "modal" not in terms
    return [Clause(UNKNOWN_VERB, flags={"following"})] if drafting and terms.count("word") <= 3 else None


def _only_announces(text: str, language: Language) -> list[Clause] | None:
    """`New paragraphs 6 and 7 as follows:` can only add them."""
    if len(text) > 160 or not text.endswith((":", "：")):
        return None
    clause = read_phrases("insert", tokenize(text, language))
    heads = clause.find(UNITS, "")
    new = heads and all("new" in each.marks and each.values for each in heads)
    return [clause] if new and "following" in clause.flags and not clause.unknown else None


def _clauses_of(sentences: list[str], language: Language) -> list[Clause]:
    """A sentence that only names a place belongs to the next: the stop between them is a misread comma."""
    clauses: list[Clause] = []
    waiting = ""
    for sentence in sentences:
        if read := read_clauses(tokenize(f"{waiting}{sentence}", language)):
            clauses, waiting = clauses + read, ""
        elif (rest := verbless(sentence, language)).unknown or sentence is sentences[-1]:
            clauses.append(rest)
        else:
            waiting += f"{sentence[:-1]}, "
    return clauses


def parse(text: str, language: Language, garbled: bool = False) -> list[Clause] | None:
    """The clauses of a block, or None if it is ordinary text. In a `garbled` one, stray words count for less."""
    if len(text) > 3000 or not has_verb(text, language):
        return _only_announces(text, language) or _all_but_the_verb(text, language)
    tokens = tokenize(text, language)
    terms = ["word" if token.term in ("keep", "holding", "caption") else token.term for token in tokens]
    unknown = terms.count("word") / (1 if language.spaced else 2)
    known = sum(term not in ("word", "comma", "semicolon", "number", "own") for term in terms)
    announces = "following" in terms and (terms[-1] == "colon" or "quote" in terms)
    things = {"quote", "following", "text", "accordingly", *UNITS, *PORTIONS}.intersection(terms)
    if not VERBS.intersection(terms) or not (things or "number" in terms and not unknown) or "modal" in terms:
        return None
    verb = next(at for at, term in enumerate(terms) if term in VERBS)
    if unknown and re.match(language.lexicon.get("modal", NEVER), tokens[verb].text):
        return None  # "the factor shall be replaced by ..." lays down a rule
    cites = "word" not in terms[:verb] and "number" in terms[:verb] and unknown < 8
    if not cites and unknown > known * (2.0 if announces else 1.0 if "quote" in terms or garbled else 0.5):
        return None
    sentences = _sentences(text, language)
    clauses = read_clauses(tokens) if len(sentences) == 1 else _clauses_of(sentences, language)
    return [clause for clause in clauses if "no_change" in clause.flags][:1] or clauses or None


def wants_text(clause: Clause) -> bool:
    """Whether a clause waits for text that is printed below it."""
    if "no_change" in clause.flags:
        return False
    if clause.verb == "insert":
        return not clause.quotes("", "by") and not ("asterisk" in clause.flags and not clause.find({"footnote"}))
    if clause.verb == "delete":
        return "following" in clause.flags and "colon" in clause.flags and not clause.quotes()
    if clause.verb == UNKNOWN_VERB:
        return bool(clause.flags & {"following", "colon"})
    return clause.verb in ("replace", "amend") and not clause.quotes("by") and not cites_new_words(clause)


def cites_new_words(clause: Clause) -> bool:
    """`The reference to paragraph 2 is replaced by paragraph 3`."""
    return bool(clause.quotes("")) and any(each.values for each in clause.find(UNITS, "by"))


def _taker(clauses: list[Clause]) -> Clause | None:
    """The clause that the quoted text belongs to. New paragraphs after replaced ones are read with them."""
    wanting = [clause for clause in clauses if wants_text(clause)]
    if len(wanting) > 1 and all(clause.find(UNITS, "") and clause.verb != UNKNOWN_VERB for clause in wanting):
        taker = next((clause for clause in wanting if clause.verb != "insert"), wanting[0])
        for other in wanting:
            if other is not taker and (other.verb == "insert" or other.find(UNITS, "")[0].noun != "subparagraph"):
                role = "by" if other.verb == "insert" and taker.verb != "insert" else ""
                clauses.remove(other)
                taker.unknown += other.unknown
                for phrase in other.phrases:
                    phrase.role = phrase.role or role
                taker.phrases += [each for each in other.phrases if not (each.role in ANCHORS and each.noun in UNITS)]
        return taker
    return wanting[-1] if wanting else None


def aimed_at(clause: Clause, scopes: list[Citation]) -> list[Citation]:
    """The narrowest places that a clause which was not understood may affect. What it only cites is not among them."""
    heads = [phrase for phrase in clause.find(UNITS, "") if phrase.values]
    if "words" in clause.flags and scopes[0].path:
        heads = []
    try:
        places = [
            each for scope in scopes for head in heads for each in structural.named(clause, head, scope)
        ] or scopes
    except Unreadable:
        places = scopes
    shifts = clause.verb in ("renumber", "move") or any(
        each.role in ANCHORS or "remaining" in each.marks for each in clause.find(UNITS) if clause.verb != "insert"
    )
    if shifts or "open_ended" in clause.flags:  # its neighbours may be meant as well
        places = [place.parent() or place if heads or place.path and not shifts else place for place in places]
    return list(dict.fromkeys(places))


def _unread(
    clause: Clause, scopes: list[Citation], reason: str, text: list[Block], language: Language
) -> list[Operation]:
    words, notes = as_words(text, language)
    kept = (Provision("paragraph", (), text=words, footnotes=notes, line=text[0].line),) if text else ()
    return [Unread(place, reason, kept) for place in aimed_at(clause, scopes)]


def _left_alone(clause: Clause, earlier: list[Operation]) -> list[str]:
    """`The items remain unchanged` needs no operation, unless it qualifies the replacement of a whole provision."""
    whole = clause.find(PORTIONS | {"subparagraph"}) and any(isinstance(each, Replace) for each in earlier)
    return clause.unknown + clause.quotes() + ["unchanged"] * bool(whole)


def _scopes(clause: Clause, context: Citation, earlier: list[Operation], carried: list[Phrase]) -> list[Citation]:
    """Where a clause acts. What it does not say, the clauses before it do."""
    own = scope_phrases(clause)
    nouns = {phrase.noun for phrase in own if phrase.values}
    elsewhere = clause.find(UNITS - {"paragraph"}, "in") or clause.verb == "insert" and clause.find(UNITS, "")
    if earlier and not any(phrase.values for phrase in clause.find(UNITS)) and not elsewhere:
        last = earlier[-1]
        if isinstance(last, ReplaceWords) and last.portion.kind == "preface":
            clause.phrases.append(Phrase("title", "after"))
        return [last.target]  # it goes on about the same provision
    if "paragraph" not in nouns:  # "In paragraph 2, ... and ..." holds for the later clause too
        own = [phrase for phrase in carried if phrase.noun not in nouns] + own
    elif "regulation" not in nouns:
        own = [
            phrase for phrase in carried if phrase.noun in ("chapter", "regulation") and phrase.noun not in nouns
        ] + own
    carried[:] = [phrase for phrase in own if phrase.noun != "subparagraph"] or carried
    items = [number for phrase in clause.find({"subparagraph"}) for number in phrase.values if number[0] in ".("]
    if items and not own and earlier and len(earlier[-1].target.path) > 1:  # "2.2 is deleted and .3 renumbered"
        return [earlier[-1].target._replace(path=earlier[-1].target.path[:-1])]
    return narrow(context, own)


def read_operations(
    clauses: list[Clause], context: Citation, quoted: list[Block], language: Language
) -> tuple[list[Operation], Citation]:
    """An instruction's operations, and the place that it ended in. What is not understood becomes `Unread`.

    A word that is left over may qualify any of the clauses, so it refuses them all.
    """
    operations: list[Operation] = []
    taker, scopes = _taker(clauses), [context]
    carried: list[Phrase] = []
    left: list[str] = []
    placed = []
    for clause in clauses:
        text = quoted if clause is taker else []
        try:
            scopes = _scopes(clause, context, operations, carried)
            if "no_change" in clause.flags:
                operations.append(NoChange(scopes[0], say("reason.language_unchanged")))
            elif clause.verb == "keep":
                left += _left_alone(clause, operations)
                continue
            elif not any(scopes[0][:2]) and not clause.find({"chapter", "part", "regulation", "form"}):
                raise Unreadable(say("reason.which_chapter"))
            else:
                read = list(operations_of(clause, scopes, text, language))
                left += unused(clause, read)
                refused = [each.target for each in operations if isinstance(each, Unread)]
                operations += [each for each in read if not (isinstance(each, CloseUp) and each.target in refused)]
        except Unreadable as reason:
            left += clause.unknown if len(clauses) > 1 else []
            operations += _unread(clause, scopes, str(reason), text, language)
        placed.append((clause, scopes, text))
    if left:
        why = say("reason.not_understood", words=(" " if language.spaced else "").join(left)[:80])
        operations = [each for clause, at, text in placed for each in _unread(clause, at, why, text, language)]
    return operations, operations[-1].target if operations else scopes[0]
