"""The instrument and the provision that a typed reference means, among those that an index holds."""

import re
import sqlite3
import unicodedata
from collections.abc import Collection, Iterable

from ..languages.citing import CITING
from ..model.addresses import ANNEXES, ARTICLES, REGULATIONS, RULES, UNPRINTED, holds_articles
from ..model.answer import IN_ORDER, Row
from ..model.citation import Citation, names_annex, parse_ref, readings
from ..model.errors import InforceError


def split_instrument(typed: str, names: Iterable[str]) -> tuple[str, str]:
    """The instrument that leads or ends a reference, if one does, and the rest."""
    text = unicodedata.normalize("NFKC", typed[:300]).strip()
    of = "|".join(["of", *(each.nouns["of"] for each in CITING if "of" in each.nouns)])
    for name in sorted(names, key=len, reverse=True):
        if not all(piece in text.lower() for piece in name.lower().split("-")):
            continue
        spelled = "[-‐-― ]".join(map(re.escape, name.split("-")))
        if found := re.match(rf"(?i){spelled}(?![a-z\d/-])[\s,:]*", text):
            return name, text[found.end() :]
        if name.lower() in text.lower() and (found := re.search(rf"(?i),? (?:(?:{of}) )?{spelled}$", text)):
            return name, text[: found.start()]
    return "", typed


def _nouns() -> set[str]:
    return {form.format("").strip().lower() for each in CITING for form in each.captions.values()}


def refuse_unheld(typed: str, held: Collection[str]) -> None:
    """Say so if a reference that cannot be read names an instrument of which nothing is held."""
    from ..model.instruments import KNOWN

    name = split_instrument(typed, KNOWN)[0]
    first = re.match(r"\s*([A-Z][A-Z\d-]{2,})(?:\s+\S|[^\x00-\x7f])", typed)
    if not name and first and first[1].lower() not in _nouns() and not re.match(r"[IVX]+\b", first[1]):
        name = first[1]
    if name and name not in held:
        raise InforceError(f"no text of the instrument '{name}' is held; those held are: {', '.join(held) or 'none'}")


def _may_be_article(typed: str) -> bool:
    """Whether a reference is in a language that has one word for article and regulation."""
    return any(
        each.number_prefix
        and each.captions.get("article") == each.captions.get("regulation")
        and re.search(each.number_prefix, typed)
        for each in CITING
    )


class Places:
    """The addresses that one instrument has ever had."""

    def __init__(self, db: sqlite3.Connection, instrument: str) -> None:
        self.db, self.instrument = db, instrument

    def _rows(self, where: str, *values: str) -> list[Row]:
        query = f"SELECT * FROM versions WHERE instrument = ? AND {where}"
        return [Row(row) for row in self.db.execute(query, (self.instrument, *values))]

    def _first_held(self, citations: Iterable[Citation], exact: bool = False) -> Citation | None:
        """The first whose unit is held or, if `exact`, which is held itself."""
        for each in citations:
            for row in self._rows("ref = ? LIMIT 1", str(each if exact else each._replace(path=()))):
                return each._replace(chapter=row.chapter)
        return None

    def _is_chapter(self, number: str) -> bool:
        return any(not row.body.get("partial") for row in self._rows("ref = ? AND kind = 'chapter'", number))

    def homes(self, number: str) -> list[str]:
        """The divisions that have a regulation or rule of that number."""
        units = self._rows(f"regulation = ? AND kind IN ('regulation', 'form') {IN_ORDER}", number)
        return list(dict.fromkeys(unit.chapter for unit in units if not holds_articles(unit.chapter)))

    def _by_chapter(self, typed: Citation) -> Citation | None:
        """Where one annex alone has chapters, a chapter's number can stand for that annex."""
        chapters = [row for row in self._rows("kind = 'part'") if row.body.get("called") == "chapter"]
        named = [row for row in chapters if row.body["num"] == typed.chapter]
        if not named or len({row.chapter for row in chapters}) > 1:
            return None
        if not typed.regulation:
            part = "/".join(filter(None, (f"Chapter {typed.chapter}", typed.part)))
            return self._first_held([typed._replace(chapter=named[0].chapter, part=part)])
        inside = {uid for row in named for uid in (row.uid, *row.body["children"])}
        units = self._rows("chapter = ? AND regulation = ?", named[0].chapter, typed.regulation)
        return typed._replace(chapter=named[0].chapter) if any(unit.parent in inside for unit in units) else None

    def _by_number(self, typed: Citation) -> Citation | None:
        homes = self.homes(typed.regulation) if typed.chapter == REGULATIONS and typed.regulation else []
        return typed._replace(chapter=homes[0]) if len(homes) == 1 else None

    def _in_held_division(self, typed: Citation) -> Citation:
        """Where a provision that never stood would belong."""
        divisions = {row.ref for row in self._rows("kind = 'chapter'")}
        numbered = any(re.fullmatch(r"[IVX]+(?:-\d+)?", each) for each in divisions)
        for each in readings(typed):
            if each.chapter in divisions and (each == typed or each.chapter != ANNEXES or not numbered):
                return each if each == typed or each.chapter in UNPRINTED else typed
        return typed

    def meant(self, text: str) -> Citation:
        """Of the addresses that a typed reference can stand for, the one that this instrument has."""
        typed = parse_ref(text)
        options = readings(typed)
        if names_annex(text) and not any(row.body.get("called") for row in self._rows("kind = 'chapter'")):
            annex = next((each for each in options if each.chapter == ANNEXES), None)
            if annex and (self._first_held([annex]) or not typed.regulation and self._is_chapter(typed.chapter)):
                return annex  # not the chapter of the same number
        if typed.chapter != ANNEXES and self._rows("ref = ? LIMIT 1", typed.chapter):
            options = [each for each in options if each.chapter != ANNEXES]
        if (
            _may_be_article(text)
            and typed.chapter == REGULATIONS
            and not self._rows("ref IN (?, ?) LIMIT 1", RULES, REGULATIONS)
        ):
            options += readings(typed._replace(chapter=ARTICLES))
        return (
            self._first_held(options[:1])
            or self._first_held(options[1:], exact=True)
            or self._by_chapter(typed)
            or self._first_held(options[1:])
            or self._by_number(typed)
            or self._in_held_division(typed)
        )
