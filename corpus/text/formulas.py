"""Which dollar signs enclose a formula in LaTeX, and which belong to amounts of money."""

import re

from .patterns import lazy

# What follows the sign of an amount: a figure, then running words or the sign of the next amount.
_AMOUNT = r"\d(?:[^$\\^_={]*?(?:[ (][^\W\dA-Z]{2}|[\u3000-\u9fff\uff01-\uff5e])[^$\\^_={]*\$|[^$\\^_={]*\$\d|[^$]*\(\$)"
# A pattern without groups, to be built into others. No formula of a stored text has a space inside its signs.
# The closing sign is looked for first, or an amount would be sought through all the text that follows.
INLINE = (
    r"\$(?<![A-Z]\$(?=\d))(?<!\d\$(?=[^\w\\^({]|[\u3000-\u9fff]))(?=[^$\n\t]{1,4000}+\$)"
    rf"(?![\s$]|{_AMOUNT})[^$\n\t]{{1,4000}}(?<!\s)\$"
)
FORMULA = lazy(rf"(\$\$[^$\n\t]{{1,4000}}\$\$|{INLINE})")  # `split` puts formulas at the odd places


def escaped(text: str) -> str:
    """Characters that are to stand for themselves in a formula."""
    return re.sub(r"[%#&{}_]", r"\\\g<0>", text.replace("\\", "∖").replace("$", "＄"))
