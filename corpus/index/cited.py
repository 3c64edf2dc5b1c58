"""A query that cites a provision or a resolution. The site's search-cited.js applies the same tables in the same way."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..languages.citing import CITING
from ..languages.numbering import COUNT_MARK, roman
from ..languages.prose import PROSE
from ..languages.searching import SEARCHING
from ..model.addresses import ANNEX, ANNEXES, REGULATIONS, RULES, called, holds_articles, named_step
from ..model.answer import Json, Row
from ..model.citation import FORMS, Citation, Rewrites, plain, readings, rewritten
from ..model.instruments import BY_ANNEX, KNOWN, scheme_of
from ..model.numbers import ROMAN
from ..model.symbols import is_base, symbol_key
from .queries import Index

LONGEST = 200
_UNIT = CITING.pattern("unit")
_NOUN = f"(?:annex|appendix|article|protocol|rule|{_UNIT})"
# Ways of citing that search takes besides those of `parse_ref`: one table for before `plain`, and one for after.
LOOSE: Rewrites = [rewrite for each in SEARCHING for rewrite in each.rewrites]
TIDY: Rewrites = (
    (rf"(?<=\d)[ ,/]+{PROSE.pattern('paragraph')} ?(?=\d)", "."),
    (rf"(?<=[\da-z)])[ ,/]+{PROSE.pattern('paragraph')} ?(?=\()", ""),
    *(
        (rf"^(annex|chapter(?= ?\d+(?:-\d|[ ,/]+[a-z]))) ?{value}(?!\d)", rf"\1 {roman(value)}")
        for value in range(1, 21)
    ),
    (r"^chapter ?(?=\d+$)", "/chapter "),  # which `parse_ref` would take for a regulation
    (rf"{COUNT_MARK}(?=\d)", "-"),
    (r"(?<=\d)-(?=[a-z])", ""),
)
# What can be nothing but a citation. `A-60`, `vi` and `rules` may be words of the text.
UNMISTAKABLE = rf"^[ivx]+(?:-\d|[ /]\d|/[a-z])|{_NOUN} ?(?:\d|[a-h]-\d|[ivx]+(?![a-z]))"
MAY_BE_ARTICLE = "|".join(
    each.number_prefix
    for each in CITING
    if each.number_prefix and each.captions.get("article") == each.captions.get("regulation")
)
_AROUND = rf"(?:{SEARCHING.pattern('around_symbol')}\s*)*"
SYMBOL = rf"{_AROUND}([a-z]+)[\s.,/-]*(\d+)(?:[\s.]*\(\s*([a-z\d]*)\s*\)?|[\s/-]+(\d+))?\s*{_AROUND}\.?"


class Cited(NamedTuple):
    instrument: str  # empty if none is named
    readings: list[tuple[str, str]]  # the key of a place, and the path of paragraphs in it
    noun: str  # `annex` or `chapter`, if it says which its division is
    sure: bool


def _lower(typed: str) -> str:
    return unicodedata.normalize("NFKC", typed).strip().lower()


def instrument_patterns(held: Iterable[str]) -> list[tuple[str, str]]:
    """Each instrument, with a pattern for its name at either end of a citation."""
    of = "|".join(["of", *(each.nouns["of"] for each in CITING if "of" in each.nouns)])
    names = sorted({*held, *KNOWN}, key=lambda name: (-len(name), name))
    spelled = {name: "[^a-z0-9]".join(re.findall(r"[^\W_]+", name.lower())) for name in names}
    return [(name, rf"^{each}(?![a-z\d/-])[\s,:]*|,? (?:(?:{of}) (?:the )?)?{each}$") for name, each in spelled.items()]


def _key(division: str, unit: str = "", part: str = "") -> str:
    return re.sub("[ ,/]", "", f"{division}|{unit}|{part}").lower()


def read_citation(typed: str, held: Iterable[str]) -> Cited | None:
    text = _lower(typed)
    if len(text) > LONGEST:
        return None
    name, spelled = next((each for each in instrument_patterns(held) if re.search(each[1], text)), ("", "^"))
    text = rewritten(plain(rewritten(re.sub(spelled, "", text, count=1), LOOSE)), TIDY)
    for form, implied in FORMS:
        if match := re.fullmatch(form, text):
            found = {noun: value for noun, value in match.groupdict().items() if value is not None}
            named = {noun: noun + found[noun] for noun in ("protocol", "appendix", "annex") if noun in found}
            division = found.get("whole") or named.get("protocol") or found.get("division") or implied
            unit, path = named.get("appendix") or named.get("annex") or found.get("unit", ""), found.get("path", "")
            options = [(_key(division, unit, found.get("groups", "")), path)]
            if unit and "annex" in text:
                options.append((_key(ANNEXES, ANNEX + division), f".{unit}{path}"))
            if implied == REGULATIONS and MAY_BE_ARTICLE and re.search(MAY_BE_ARTICLE, typed):
                options.append((_key("articles", unit), path))
            noun = next((each for each in ("annex", "chapter") if each in text), "")
            return Cited(name, options, noun, bool(name or re.search(UNMISTAKABLE, text)))
    return None


def _keys(row: Row) -> list[str]:
    """All by which a division, group or unit may be cited."""
    if row.kind != "chapter" and not row.regulation:
        return [
            _key(REGULATIONS if row.chapter == RULES else row.chapter, part=row.ref.removeprefix(f"{row.chapter}/"))
        ]
    keys = [_key(row.chapter, row.regulation)]
    numeral = row.chapter.lower()
    if not row.regulation:
        return keys + [_key(REGULATIONS, part=f"chapter{ROMAN[numeral]}")] if numeral in ROMAN else keys
    keys += [
        _key(each.chapter, each.regulation) for each in readings(Citation(row.chapter, row.regulation)) if not each.path
    ]
    if not holds_articles(row.chapter) and not named_step(row.regulation)[0]:
        keys += [_key(REGULATIONS, row.regulation), _key(RULES, row.regulation)]
    return list(dict.fromkeys(keys))


def _is_annex(row: Row) -> bool:
    numbered = row.chapter.lower() in ROMAN and scheme_of(row.instrument, KNOWN) == BY_ANNEX
    return numbered or row.chapter == ANNEXES or row.body.get("called") == "annex"


def _captions(row: Row) -> list[str]:
    """Its name in each language, with `{}` for a path of paragraphs."""
    noun = row.body.get("called") or called(row.kind, row.chapter, row.body["num"])
    number = named_step(row.body["num"])[1] + "{}"
    return list(dict.fromkeys(each.captions[noun].format(number) for each in CITING if noun in each.captions))


def places(rows: Sequence[Row]) -> list[Json]:
    """Each division, group and unit among the rows: the keys that cite it, and how other texts mention it.

    Its own division mentions it by the words of `nearby` too.
    """
    annexes = {(row.instrument, row.chapter) for row in rows if _is_annex(row)}
    chapters = {
        (row.instrument, uid): row.body["num"]
        for row in rows
        if row.kind == "part" and row.body.get("called") == "chapter"
        for uid in (row.uid, *row.body["children"])
    }
    found = {}
    for row in (each for each in rows if each.kind != "paragraph"):
        divided, chapter = "/" in row.ref, chapters.get((row.instrument, row.parent))
        found[row.instrument, row.ref] = {
            "instrument": row.instrument,
            "division": row.chapter,
            "unit": row.regulation,
            "ref": row.ref,
            "keys": _keys(row),
            "by_chapter": _key(chapter, row.regulation) if chapter and row.regulation else "",  # in an annex
            "annex": (row.instrument, row.chapter) in annexes,
            "anywhere": [row.ref + "{}"] if divided else _captions(row),
            "nearby": _captions(row) if divided else [],
        }
    return list(found.values())


def steps(path: str) -> list[str]:
    """What two spellings of a path have in common: `.1(a)` and `(1)(A)`."""
    return re.findall(r"[a-z\d-]+", path.lower())


def meant(cited: Cited, among: Iterable[Json]) -> list[tuple[Json, str]]:
    """The places that a citation can mean, each with the path in it."""
    own = [each for each in among if cited.instrument in ("", each["instrument"])]
    found = [(each, path) for key, path in cited.readings for each in own if key in each["keys"]]
    key, path = cited.readings[0]
    found = found or [(each, path) for each in own if key == each["by_chapter"] and cited.noun != "annex"]
    fitting = [each for each in found if cited.noun and each[0]["annex"] == (cited.noun == "annex")]
    return fitting or ([] if cited.noun == "annex" and not cited.instrument else found)


def resolutions(index: Index) -> list[Json]:
    """Those that are held, and those that only the register knows."""
    found = {
        each["symbol"]: {"symbol": each["symbol"], "held": True, "amends": each["amends"], "in_force": each["in_force"]}
        for each in index.records("resolution")
        if not is_base(each["symbol"])
    }
    listed = list(found.values())
    for name in index.gaps.instruments():
        for gap in (each for each in index.gaps.register(name)["gaps"] if each["symbol"] not in found):
            days = sorted({each["day"] for each in gap["lacking"] if each["day"]})
            listed.append({"symbol": gap["symbol"], "held": False, "amends": name, "in_force": days})
    return sorted(listed, key=lambda each: (symbol_key(each["symbol"]), each["symbol"], each["amends"] or ""))


def read_symbol(typed: str, known: Sequence[Json]) -> tuple[str, str, list[Json]] | None:
    """The organ and number of a typed symbol; the symbol itself if no resolution has it; and those with that number."""
    found = re.fullmatch(SYMBOL, _lower(typed)) if len(typed) <= LONGEST else None
    if not found:
        return None
    organ, session = found[1].upper(), (found[3] or found[4] or "").upper()
    stem = f"{organ}.{found[2]}"
    same = [each for each in known if f"{each['symbol']}(".startswith(f"{stem}(")]
    exact = [each for each in same if each["symbol"].startswith(f"{stem}({session}") or not session]
    familiar = len(organ) > 1 and any(each["symbol"].startswith(f"{organ}.") for each in known)
    if not (same or familiar or (found[3] and f"{stem}(".lower() in _lower(typed))):
        return None
    return stem, "" if exact else stem + (f"({session})" if session else ""), exact or same
