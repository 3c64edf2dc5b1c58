"""An edition that shows only `[figure]`, or a picture, where the text before it has the formula itself."""

import re

from ..model.pictures import names_in
from ..text.formulas import FORMULA
from ..text.stand_ins import RELATION, SEAM, equations, stand_ins

_PROSE = re.compile(r"[^\W\d_]{3,} [^\W\d_]{2,} [^\W\d_]{2,}|[\u4e00-\u9fff]{6}")


def _plain_formulas(text: str) -> list[str]:
    """Formulas typed as text, each on a line of its own or after a colon."""
    tails = (re.split("[:：]", line)[-1].strip() for line in text.split("\n"))
    return [
        each
        for each in tails
        if SEAM in each or (RELATION.search(each) and not _PROSE.search(each) and not FORMULA.search(each))
    ]


def around_formulas(old: str, new: str) -> tuple[str, str] | None:
    """The two wordings without the formulas that only the old one holds; None unless it has one for each stand-in."""
    lacking = [each for each in stand_ins(new) if each[0] not in old]
    if not lacking:
        return None
    printed, pictured = "".join(new.split()), any(each["name"] for each in lacking)
    plain = [each for each in _plain_formulas(old) if "".join(each.split()) not in printed]
    pictures = [each[0] for each in stand_ins(old) if each["name"] and each["name"] not in names_in(new)]
    if pictured and (pictures or SEAM in old):  # the new picture is as good as what is held, or better
        return None
    if len(equations(old)) + len(plain) + len(pictures) < len(lacking):
        return None
    for each in (*plain, *pictures):
        old = old.replace(each, " ")
    for mark in lacking:
        new = new.replace(mark[0], "⟦formula⟧")
    return old, new
