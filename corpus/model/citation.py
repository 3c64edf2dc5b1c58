"""Addresses of provisions, and how people type them."""

import re
import unicodedata
from typing import NamedTuple

from ..languages.citing import CITING
from ..languages.numbering import COUNT_MARK, HAN_DIGITS, LATIN
from .errors import InforceError
from .numbers import Path, canonical, parse_path, spell

APPENDIX = "Appendix"


class Citation(NamedTuple):
    """A chapter, a part, a regulation, or a paragraph within a regulation."""

    chapter: str = ""
    regulation: str = ""
    path: Path = ()
    part: str = ""
    title: str = ""  # the regulation's title, which finds it when a scan has lost its number
    renumbered: bool = False  # the number is the one after this resolution's own changes

    def __str__(self) -> str:
        if self.regulation or self.path or self.title:
            return f"{self.chapter}/{self.regulation or '?'}{spell(self.path)}"
        return f"{self.chapter}/Part {self.part}" if self.part else self.chapter

    def parent(self) -> "Citation | None":
        """The address one level up, parts aside."""
        if self.path:
            return self._replace(path=self.path[:-1])
        return Citation(self.chapter) if self.regulation or self.part or self.title else None


_LEAD = rf"(?:{CITING.pattern('unit')}\s*)?"
_CHAPTER = r"(?P<chapter>[ivx]+(?:-\d+)?|appendix)"
_PART = (
    rf"(?:{CITING.pattern('part')}\s*(?P<part>[a-z](?:-\d+)?)(?:\s*/\s*section\s*(?P<section>[ivx]+))?"
    rf"|(?P<letter>[a-z](?:-\d+)?){CITING.pattern('part_after')})"
)
_NUMBER = rf"\d+(?:-\d+)?(?:-?(?:{LATIN}|[a-z])|{COUNT_MARK}[\d{HAN_DIGITS}]+)?"
_REGULATION = rf"(?P<regulation>{_NUMBER}|[a-z][a-z-]*)(?P<path>(?:\.{_NUMBER}|\.?\([a-z0-9-]+\))*)"
_REF = re.compile(rf"{_LEAD}{_CHAPTER}(?:\s*[/ ]\s*(?:{_PART}|{_LEAD}{_REGULATION}))?\.?")


def parse_ref(text: str) -> Citation:
    """Read `II-1/3-5.2`, `regla ii-1/3–5`, `第II-1/3-5条` or `II-1/Part B-1`."""
    typed = re.sub(r"[‐-―−]", "-", unicodedata.normalize("NFKC", text)).strip().lower()
    typed = re.sub(rf"(?<=\d)\.?[oa°](?=-[a-z]\b)|(?<=[\da-z)]) (?={LATIN})", "", typed)
    typed = re.sub(rf"\)({LATIN})", r"\1)", typed)
    for pattern, plain in (rewrite for each in CITING for rewrite in each.rewrites):
        typed = re.sub(pattern, plain, typed)
    typed = typed.strip()
    typed = re.sub(rf"(?<=[\da-z)]),?\s+\(?((?:[a-z]{{1,4}}|\d+[a-z]?)(?:{LATIN})?)\)", r"(\1)", typed)
    found = _REF.fullmatch(re.sub(r"\s*([-/])\s*", r"\1", typed)) if len(typed) < 200 else None
    if not found:
        raise InforceError(f"'{text}' is not a reference; write it like II-1, 'II-1/Part B-1', II-1/3-5 or II-1/3-5.2")
    chapter = APPENDIX if found["chapter"] == "appendix" else found["chapter"].upper()
    if part := found["part"] or found["letter"]:
        return Citation(
            chapter, part=part.upper() + (f"/Section {found['section'].upper()}" if found["section"] else "")
        )
    regulation = found["regulation"] or ""
    return Citation(
        chapter, canonical(regulation) if regulation[:1].isdecimal() else regulation, parse_path(found["path"] or "")
    )
