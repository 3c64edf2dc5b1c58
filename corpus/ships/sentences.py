"""What one sentence does to the provisions that it names, and to which ships."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..languages.applying import APPLYING
from ..languages.citing import CITING
from ..model.citation import Citation
from ..text.dates import find_dates, shift
from ..text.references import find_references
from .conditions import AllOf, AnyOf, Condition, Not, OfType, Unknown, all_of
from .reading import read_due, read_scope

Place = Citation | str  # a string names the kind of provision that holds the sentence
Places = tuple[tuple[Place, Place], ...]  # each a range
LIMITS, EXTENDS, RELEASES, SENDS_BACK = "limits", "extends", "releases", "sends back"
DEPARTS = "departs"  # from the general exceptions
_STOP = re.compile(r"(?<=[^A-Z][.])\)? (?=[A-ZÀ-Ý(])|(?<=。)|\n")
_LETTERS = re.compile(r"[A-H](?:-\d)?(?![A-Za-zÀ-ÿ])")
_SYMBOL = re.compile(r"[A-Z]{3,}[., ]{0,2}(\d+) ?\(")
_MARK = 0xF100


class Due(NamedTuple):
    """The days between which a rule comes to bind, where that turns on the ship's surveys."""

    opens: str
    closes: str


class Act(NamedTuple):
    does: str
    places: Places
    ships: Condition | None
    among: Condition | None = None  # the ships of which the sentence speaks at all
    due: Due | None = None
    excepted: Places = ()
    outside: Places = ()  # its ships are those that these leave out
    resolution: str = ""  # the number of the one that gave the wording meant
    by_default: bool = False
    also: bool = False


@cache
def pattern(lang: str, field: str) -> re.Pattern[str]:
    inside = re.sub(r"(\[\^[^]§]*)§", "\\1\uf100-\uf1ff", getattr(APPLYING[lang], field))
    return re.compile(inside.replace("§", "[\uf100-\uf1ff]"), re.I)


@lru_cache(maxsize=8192)
def sentences(text: str) -> tuple[str, ...]:
    return tuple(each.strip() for each in _STOP.split(text) if each.strip() and "\t" not in each)


@lru_cache(maxsize=8192)
def due_of(text: str, lang: str) -> Due | None:
    if not re.search(r"\d{4}|〇", text) or not (day := read_due(text, lang)):
        return None
    if not pattern(lang, "survey").search(text):
        return Due(day, day)
    deadline = pattern(lang, "deadline").search(text)
    last = next(find_dates(text[deadline.end() :]), None) if deadline else None
    return Due(day, last.day if last else shift(day, 1826 if pattern(lang, "rare_survey").search(text) else 456))


def _plain(text: str, lang: str) -> str:
    for old, new in APPLYING[lang].synonyms:
        text = re.sub(old, new, text)
    return text


def _settled(condition: Condition, lang: str) -> Condition:
    """A condition less the unread words that limit no ship, or that a ship's type answers."""
    if isinstance(condition, AllOf | AnyOf):
        return type(condition)(tuple(_settled(each, lang) for each in condition.limbs))
    if isinstance(condition, Not):
        return Not(_settled(condition.limb, lang))
    found = pattern(lang, "trade").search(condition.quote) if isinstance(condition, Unknown) else None
    if found and found.lastgroup:
        return AnyOf((OfType(found.lastgroup.replace("_", "-")), condition))
    return AllOf(()) if found else condition


@lru_cache(maxsize=8192)
def scope_of(text: str, lang: str) -> Condition | None:
    scope = read_scope(_plain(text, lang), lang)
    return _settled(scope, lang) if scope else None


@lru_cache(maxsize=8192)
def ships_of(phrase: str, lang: str) -> Condition | None:
    """The ships that a piece of a sentence names."""
    phrase = (
        pattern(lang, "aside")
        .split(" " + re.sub("[\uf100-\uf1ff]", CITING[lang].captions["regulation"].format(1).lower(), phrase))[0]
        .strip(" ,.:;()，。：；")
    )
    return scope_of(APPLYING[lang].ships.format(phrase), lang) if phrase else None


def excepted_by(sentence: str, lang: str) -> str | None:
    """The words that follow `these regulations do not apply to`; None if a sentence says no such thing."""
    if not pattern(lang, "whole").search(sentence):
        return None
    words = pattern(lang, "whole").sub(chr(_MARK), pattern(lang, "by_default").sub("", sentence))
    words = re.sub(f"(?<={chr(_MARK)})[,，]? *", " " * (f"{chr(_MARK)} " in words.replace(",", "")), words)
    verb = pattern(lang, "applies_not").search(words)
    return words[verb.end() :] if verb and not words[: verb.start()].strip(" ,，") else None


def _spans(text: str, lang: str, here: Citation) -> list[tuple[int, int, Place]]:
    spans: list[tuple[int, int, Place]] = [*find_references(text, here)]
    spans += [(*each.span(), each.lastgroup or "") for each in pattern(lang, "this").finditer(text)]
    for noun in pattern(lang, "part").finditer(text):
        start, at = noun.span()
        while letter := _LETTERS.match(text, at):
            spans.append((start, letter.end(), Citation(here.chapter, part=letter[0])))
            gap = pattern(lang, "through").match(text, letter.end()) or pattern(lang, "joint").match(text, letter.end())
            start = at = gap.end() if gap else len(text)
    return sorted(set(spans), key=lambda span: span[:2])


def _masked(text: str, lang: str, here: Citation) -> tuple[str, list[Places]]:
    """A sentence with one private character in place of each list of provisions."""
    words, lists, at = "", list[Places](), 0
    for start, end, place in _spans(text, lang, here)[:250]:
        gap = text[at:start]
        if lists and pattern(lang, "owner").fullmatch(gap):
            lists[-1] = (*lists[-1][:-1], (place, place)) if APPLYING[lang].owner_leads else lists[-1]
        elif lists and pattern(lang, "through").fullmatch(gap):
            lists[-1] = (*lists[-1][:-1], (lists[-1][-1][0], place))
        elif lists and pattern(lang, "joint").fullmatch(gap):
            lists[-1] += ((place, place),)
        else:
            words += gap + chr(_MARK + len(lists))
            lists.append(((place, place),))
        at = end
    words += text[at:]
    if APPLYING[lang].owner_leads:  # the noun follows its number, and the ordinal's sign leads it
        words = pattern(lang, "around").sub(r"\1", words)
    return words, lists


def _named(found: re.Match[str] | None, lists: list[Places]) -> Places:
    return next(
        (lists[ord(each) - _MARK] for each in (found[0] if found else "") if 0 <= ord(each) - _MARK < len(lists)), ()
    )


def _both(*limbs: Condition | None) -> Condition | None:
    return all_of(each for each in limbs if each) if any(limbs) else None


@lru_cache(maxsize=8192)
def _may_act(text: str, lang: str) -> bool:
    return bool(pattern(lang, "cue").search(text)) and not pattern(lang, "discretion").search(text)


def read_acts(text: str, lang: str, here: Citation) -> tuple[Act, ...]:
    return _acts(text, lang, here) if _may_act(text, lang) else ()


@lru_cache(maxsize=4096)
def _acts(text: str, lang: str, here: Citation) -> tuple[Act, ...]:
    text = _plain(text, lang)
    text, by_default = pattern(lang, "by_default").subn("", re.sub(r"(?<=\d) (?=\d(?:,| and))", ".", text))
    words, lists = _masked(text.strip(" ("), lang, here)
    outside = _named(pattern(lang, "outside").search(words), lists)
    words = pattern(lang, "outside").sub("", words)
    displaced = pattern(lang, "in_lieu").search(words)
    contrary = pattern(lang, "notwithstanding").search(words)
    if cut := displaced or contrary:
        words = words[: cut.start()] + words[cut.end() :]
    fields = ("applies_not", "complies_not", "applies", "complies")
    verbs = sorted(
        ((each, field) for field in fields for each in pattern(lang, field).finditer(words)),
        key=lambda verb: verb[0].start(),
    )
    acts: list[Act] = []
    lead = ships_of(words[: verbs[0][0].start()], lang) if verbs else None
    for at, (verb, field) in enumerate(verbs):
        rest = words[verb.end() : verbs[at + 1][0].start() if at + 1 < len(verbs) else None]
        exception = pattern(lang, "excepting").match(rest)
        rest, due = rest[exception.end() if exception else 0 :], due_of(verb[0] + rest, lang)
        act = Act(
            EXTENDS, _named(verb, lists), lead, None, due, _named(exception, lists), outside, "", bool(by_default)
        )
        if field.startswith("applies"):
            ships = ships_of(rest, lang)
            if field == "applies_not":
                act = act._replace(does=RELEASES, ships=_both(lead, ships))
            elif due and not ships:
                before = words[verbs[at - 1][0].end() : verb.start()] if at else ""
                act = act._replace(ships=lead or ships_of(pattern(lang, "aside").split(before)[-1], lang))
            else:
                also = bool(pattern(lang, "also").search(verb[0]))
                act = act._replace(does=LIMITS, ships=ships or lead, among=lead if ships else None, also=also)
        elif field == "complies_not":
            act = act._replace(does=RELEASES)
        elif pattern(lang, "former").search(verb[0] + rest) and not due:
            symbols = _SYMBOL.findall(rest)
            act = act._replace(does=SENDS_BACK, resolution=symbols[-1] if symbols else "")
        elif trailing := pattern(lang, "for_ships").search(rest):
            act = act._replace(ships=_both(lead, ships_of(rest[trailing.end() :], lang)))
        acts.append(act)
    if displaced and not pattern(lang, "may").search(words) and (ships := lead or scope_of(words, lang)):
        acts.append(Act(RELEASES, _named(displaced, lists), ships))
    elif contrary and lead and acts and acts[0].does == EXTENDS and _siblings(_named(contrary, lists), acts[0].places):
        acts.append(Act(RELEASES, _named(contrary, lists), lead))
    return tuple(acts)


def _siblings(one: Places, other: Places) -> bool:
    first, second = (each[0][0] if each else "" for each in (one, other))
    if isinstance(first, str) or isinstance(second, str):
        return False
    return bool(first.path) and first != second and first.parent() == second.parent()
