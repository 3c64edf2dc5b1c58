"""The ships that a text is addressed to, as against those that it mentions, and the day from which it binds them.

The patterns are over the signs of `tokens.SIGNS`.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..languages.ships import SHIPS
from .conditions import Condition, Limit, Not, all_of, any_of, leaves, unread
from .phrases import EVERY, KIND, Phrase, read_limits, read_phrase
from .tokens import DATE, Terms, Token, folded, masked, terms_of

_VERB = re.compile("[MVJYZ]")
_NUMBERING = re.compile(r"(?:[(,n&/B]|[Nw]?\))*")
_OPENING = re.compile(rf"(?:^|,)(?:[(n&/B]|[Nw]\))*(?P<place>[io]?)(?={KIND.pattern})")
_PLACED = re.compile(rf"[io](?={KIND.pattern})")
_EXCEPTED = re.compile(rf"X[io]?(?={KIND.pattern})")
_FURTHEST = 14  # in words without a verb, ships that come after more terms than this are only mentioned
_SECOND_SUBJECT = re.compile(r"(Y[^.;]*?H[^.;]*?)&(?=[Tw][^H&.;,f]{0,8}Y)")
_DATED_ITEM = r"RD(?:,?[&B]RD)?(?=[MVJ])"  # goes on from a chapeau that ends in "ships constructed:"
_CLAUSE = re.compile(r"(?:[^.;]|;/?(?=[ofTEn]*[KQ]))+")


class Clause(NamedTuple):
    ships: Condition
    relieves: bool  # it says that a rule does not apply to them, or that they need not comply


@cache
def _cue(lang: str) -> re.Pattern[str]:
    return re.compile(SHIPS[lang].cue)


@cache
def _due(lang: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{SHIPS[lang].due})".replace("@", f"{DATE}+"))


def _after(terms: Terms, at: int, strict: bool) -> Condition | None:
    """The ships that follow `applies to`."""
    signs = terms.signs
    at += len(signs[at:]) - len(signs[at:].lstrip(":,no"))
    if KIND.match(signs, at):
        return read_phrase(terms, at, False, strict).condition
    return _complement(terms, at, len(signs), strict)


def _has_limit(phrase: Phrase) -> bool:
    return any(isinstance(each, Limit) for each in leaves(phrase.condition))


def _overseen(terms: Terms, verb: int) -> Condition | None:
    """The ships of `the Administration shall ensure that ships constructed before ...`."""
    found = re.compile(rf"Mw?o?f(?={KIND.pattern})").match(terms.signs, verb)
    phrase = read_phrase(terms, found.end(), True) if found else None
    return phrase.condition if phrase and _has_limit(phrase) else None


def _complement(terms: Terms, start: int, end: int, strict: bool) -> Condition | None:
    """The ships of the things that some words name: `doors in passenger ships and hatches in cargo ships`."""
    signs, found = terms.signs, list[Condition]()
    while placed := _PLACED.search(signs, start, end):
        between = signs[start : placed.start()]
        if re.search("[cXI]", between) or between.count("(") > between.count(")"):
            break
        if end == len(signs) and not found and len(between) > _FURTHEST:
            break
        phrase = read_phrase(terms, placed.end(), True, strict)
        if signs.startswith("TH", placed.end()) and not terms.tokens[placed.end() + 1].value and not _has_limit(phrase):
            start = placed.end() + 2  # "each side of the ship"
            continue
        found.append(phrase.condition)
        start = phrase.end
    if found and re.match(",?[&/]", signs[start:end]):  # other things follow, on any ship
        return None
    return any_of(found) if found and EVERY not in found else None


def _fronted(terms: Terms, verb: int, strict: bool) -> list[Condition]:
    """The ships that open a clause, as its subject or after `in`, `on` or `for`."""
    signs, found, at = terms.signs, list[Condition](), 0
    while (opening := _OPENING.search(signs, at)) and opening.end() < verb:
        if re.search("[&/]", opening[0]) and opening.start() and not found:
            break
        phrase = read_phrase(terms, opening.end(), bool(opening["place"]), strict)
        if opening["adjectives"] and not opening["place"] and opening.start() and verb == len(signs):
            break
        if phrase.condition != EVERY and not _is_mention(signs, opening):
            found.append(phrase.condition)
        at = max(phrase.end, at + 1)
    return found


def _is_mention(signs: str, opening: re.Match[str]) -> bool:
    """Whether ships after a comma are those of an aside: `Doors and, in passenger ships, hatches shall`."""
    return opening.start() > 0 and signs[opening.start() - 1] in "&/XI"


def _predicated(terms: Terms, verb: int, strict: bool) -> Condition | None:
    """The ships after a verb, if all that it requires is required of them: `shall be fitted on every tanker`."""
    signs = terms.signs
    placed = re.compile(rf"i(?={KIND.pattern})").search(signs, verb)
    if not placed or re.search(
        "[,&/BcXIMVJ(:fCH]" if signs[verb] != "V" else "[,BcXIMVJ(:fH]", signs[verb + 1 : placed.start()]
    ):
        return None
    phrase = read_phrase(terms, placed.end(), True, strict)
    rest = signs[phrase.end :]
    if signs[verb] != "V" and unread(phrase.condition):
        return None
    return None if re.search("H", rest) or re.match(",?[&/B]", rest) else phrase.condition


def _excepted(terms: Terms, verb: int) -> Condition | None:
    """The ships left by an exception that opens a clause: `Except in tankers, ...`."""
    found = _EXCEPTED.match(terms.signs)
    if not found or found.end() > verb:
        return None
    ships = read_phrase(terms, found.end(), True, True).condition
    return None if ships == EVERY else Not(ships)


def _headless(terms: Terms) -> Phrase | None:
    if re.match(_DATED_ITEM, terms.signs):
        keel = terms.tokens[0]._replace(sign="K", value="keel")
        terms = Terms(terms.text, [keel, *terms.tokens], "K" + terms.signs)
    numbering = _NUMBERING.match(terms.signs)
    found = read_limits(terms, numbering.end() if numbering else 0)
    if not found:
        return None
    start = terms.signs[: found.end]
    only_ships = "K" in start or {"gt", "dwt"} & set(terms.values("U", 0, found.end))
    whole = not terms.signs[found.end :].strip(",:&/") and not unread(found.condition)
    return found if only_ships or (whole and "U" in start and start[0] in "of") else None


def _clause(terms: Terms) -> Clause | None:
    signs = terms.signs
    found = _VERB.search(signs)
    verb, sign = (found.start(), found[0]) if found else (len(signs), "")
    relieves = sign in ("J", "Z")
    if headless := _headless(terms):
        return Clause(headless.condition, relieves)
    if "H" not in signs or re.search("[&,]iE?OH", signs[verb:]):  # "and in any other ship"
        return None
    limbs: list[Condition | None] = [_excepted(terms, verb)]
    if limbs == [None]:
        limbs += _fronted(terms, verb, relieves)
    if sign in ("Y", "Z"):
        limbs.append(_after(terms, verb + 1, relieves))
    if not any(limbs):
        aside = re.match("[cX][^,]*,", signs[:verb])
        limbs.append(_complement(terms, aside.end() if aside else 0, verb, relieves))
    if not any(limbs) and sign in ("M", "V", "J"):
        limbs.append(_overseen(terms, verb) or _predicated(terms, verb, relieves))
    ships = all_of(each for each in limbs if each)
    return None if ships == EVERY else Clause(ships, relieves)


@lru_cache(maxsize=4096)
def read_clauses(text: str, lang: str) -> tuple[Clause | None, ...]:
    """What each sentence of a text, or part of one between semicolons, says of its ships."""
    if not _cue(lang).search(text.lower() if text.isascii() else folded(text)):
        return ()
    terms = terms_of(text, lang)
    spans = (found.span() for found in _CLAUSE.finditer(_SECOND_SUBJECT.sub(r"\1.", terms.signs)))
    return tuple(_clause(Terms(text, terms.tokens[a:b], terms.signs[a:b])) for a, b in spans)


def read_scope(text: str, lang: str) -> Condition | None:
    """The ships that a sentence, chapeau, list item, heading or note speaks of; None if it limits no ship.

    These are the ships named, even where it relieves them: see `relieves`.
    """
    clauses = read_clauses(text, lang)
    if not clauses or clauses[0] is None:
        return None
    return any_of(each.ships for each in clauses if each and each.relieves == clauses[0].relieves)


@lru_cache(maxsize=8192)
def relieves(text: str, lang: str) -> bool:
    """Whether a text says that a rule does not apply to the ships of `read_scope`, or that they need not comply."""
    clauses = read_clauses(text, lang)
    return bool(clauses and clauses[0] and clauses[0].relieves)


def mentioned(text: str, lang: str) -> list[Condition]:
    """The ships of a stated size or age that a text names anywhere, whatever it says of them."""
    terms = terms_of(text, lang)
    phrases = (read_phrase(terms, each.start(), True) for each in KIND.finditer(terms.signs))
    return [each.condition for each in phrases if _has_limit(each)]


def read_due(text: str, lang: str) -> str:
    """The day by which, or after which, ships must comply; empty if the text names none."""
    plain, days = masked(text)
    if not days:
        return ""
    limits = {each.start for each in _dates_of_ships(terms_of(text, lang))}
    starts = (plain.index(DATE, found.start()) for found in _due(lang).finditer(plain))
    return min((days[start] for start in starts if start in days and start not in limits), default="")


def _dates_of_ships(terms: Terms) -> list[Token]:
    runs = re.finditer(rf"^{_DATED_ITEM}|K[,f]?[iRWoT]*D(?:,?R(?![oT]*D))?(?:,?[B&]R?[oT]*D)?|DRf?K", terms.signs)
    return [each for run in runs for each in terms.tokens[run.start() : run.end()] if each.sign == "D"]
