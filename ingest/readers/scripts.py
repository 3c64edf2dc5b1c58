"""Exponents and indices, written so that they cannot be read as part of what they stand beside."""

import re

from ...corpus.text.formulas import escaped
from ...corpus.text.patterns import lazy

_RAISED = dict(
    zip("0123456789+-−–=()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ", strict=True)
)
_LOWERED = dict(zip("0123456789+-−–=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
_ORDINAL = re.compile("(?i)st|[nr]d|th|er|[rdtmvn]?[oa]s?")
_CALLS = re.compile(r"\w{1,2}(?:, ?\w{1,2})*[)/]?")  # of footnotes
_OPERAND = lazy(r"(?:[\d)]|(?<![^\W\d])[^\W\d\u3000-\u9fff]{1,2})[*_]* ?$")


def _each(text: str, table: dict[str, str]) -> str:
    return "".join(table.get(sign, sign) for sign in text)


def script(text: str, raised: bool, before: str) -> str:
    """Raised or lowered characters where Unicode has them all, and otherwise a formula such as `$^{0.25}$`.

    Letters that only complete a name, as in `Hmax` or `1st`, stay on the line. `before` is the text that leads up to it.
    """
    inner, table = text.strip(), _RAISED if raised else _LOWERED
    if not re.search(r"[^\W_ªº]", inner):
        return text if raised else inner
    if not raised and not before[-1:].isdecimal() and re.fullmatch(r"[^\W\d][\w ,/]*|\d+,[^\W\d]+", inner):
        return re.sub(r"\d", lambda digit: table.get(digit[0], digit[0]), inner)
    if raised and len(inner) > 1 and _ORDINAL.fullmatch(inner):
        return text
    operand = _OPERAND.search(before) is not None
    if all(sign in table for sign in inner) and (operand or not inner.isalpha() or len(inner) == 1):
        return _each(inner, table)
    if raised and _CALLS.fullmatch(inner) and (not operand or not re.fullmatch(r"\d+,\d+|\w+", inner)):
        return _each(inner, table | {")": ")"})
    if not operand and not (before[-1:].isalpha() and re.search(r"\d", inner)) and (before or inner[0] == "."):
        return text  # small print, with nothing that it could be a power of
    if "\ue000" in inner or (not before and re.search(r"[^\W\d]{3}", inner)):
        return text
    return f"${'^' if raised else '_'}{{{escaped(inner)}}}$"
