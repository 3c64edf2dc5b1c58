"""An edition that shows only `[figure]`, or a picture, where the text before it has the formula itself."""

import re

from ..model.pictures import names_in
from ..text.formulas import FORMULA
from ..text.patterns import lazy
from ..text.stand_ins import RELATION, SEAM, equations, stand_ins

_PROSE = lazy(r"[^\W\d_]{3,} [^\W\d_]{2,} [^\W\d_]{2,}|[\u4e00-\u9fff]{6}")


def _plain_formulas(text: str) -> list[str]:
    """Formulas typed as text, each on a line of its own or after a colon."""
    tails = (re.split("[:：]", line)[-1].strip() for line in text.split("\n"))
    return [
        each
        for each in tails
        if SEAM in each or (RELATION.search(each) and not _PROSE.search(each) and not FORMULA.search(each))
    ]


def _as_pictured(text: str) -> str:
    """A text without the words that a picture of its formulas would take in: those on their lines, and a word between."""
    lines = text.split("\n")
    shown = [line.startswith(tuple(equations(line)[:1])) for line in lines]
    between = [0 < at < len(lines) - 1 and shown[at - 1] and shown[at + 1] for at in range(len(lines))]
    return "\n".join(
        " ".join(FORMULA.findall(line)) if shown[at] or (between[at] and line.isalpha() and len(line) < 8) else line
        for at, line in enumerate(lines)
    )


def around_formulas(old: str, new: str) -> list[tuple[str, str]]:
    """Ways to compare the wordings apart from the formulas that only the old one holds, if it has one for each stand-in."""
    lacking = [each for each in stand_ins(new) if each[0] not in old]
    if not lacking:
        return []
    printed, pictured = "".join(new.split()), any(each["name"] for each in lacking)
    plain = [each for each in _plain_formulas(old) if "".join(each.split()) not in printed]
    pictures = [each[0] for each in stand_ins(old) if each["name"] and each["name"] not in names_in(new)]
    if pictured and (pictures or SEAM in old):  # the new picture is as good as what is held, or better
        return []
    if len(equations(old)) + len(plain) + len(pictures) < len(lacking):
        return []
    for each in (*plain, *pictures):
        old = old.replace(each, " ")
    for mark in lacking:
        new = new.replace(mark[0], "⟦formula⟧")
    old = re.sub(r"\\(min|max)\b", r" \1", old)  # the edition prints these as letters
    return [(old, new), (_as_pictured(old), new)]
