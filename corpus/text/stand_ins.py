"""What stands in wording for a picture, or for a formula or table that is not held whole."""

import re

from ..languages.citing import CITING
from ..model.pictures import MARK
from .formulas import FORMULA
from .patterns import lazy

SEAM = "┊"  # between the pieces of a formula or table that its source printed one to a line
RELATION = lazy(r"[=≤≥≈<>\uf03d\uf0a3\uf0b3]|\\[lg]eq?\b")


def stand_ins(text: str) -> list[re.Match[str]]:
    """The marks in a text, and the likes of `[figure]` that its publisher put where a picture was."""
    if "[" not in text and "⟦" not in text:
        return []
    return list(re.finditer(rf"{MARK.pattern}|\[(?i:{CITING.pattern('left_out_picture')})\]", text))


def equations(text: str) -> list[str]:
    """The formulas that state something, as opposed to a symbol set in a sentence."""
    return [each for each in FORMULA.findall(text) if RELATION.search(each) or "\\frac" in each]


def is_displayed(block: str) -> bool:
    """Whether a block is a picture or a scattered formula, and so no part of the sentences around it."""
    return SEAM in block or ("⟦" in block and not any(map(str.isalnum, MARK.sub("", block))))
