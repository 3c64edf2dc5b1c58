"""Fonts that draw signs in the places of Latin letters: what each code stands for."""

import re

_SYMBOL = dict(
    enumerate(" !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼", 0x20)
) | dict(
    enumerate(" ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪€⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭", 0xA0)
)
_WINGDINGS = (
    dict(zip(b' "(*lmnopqrstuvwx', " ✂☎✉●○■□□□□◆◆◆❖◆☒", strict=True))
    | dict(zip(b"\x9e\x9f\xa0\xa1\xa7\xa8\xab\xd8\xfb\xfc\xfd\xfe", "·•▪○▪☐★➢✗✓☒☑", strict=True))
    | dict(zip(b"\xdf\xe0\xe1\xe2\xe7\xe8\xe9\xea\xef\xf0\xf1\xf2\xf3", "←→↑↓←→↑↓⇦⇨⇧⇩⬄", strict=True))
    | dict(enumerate("⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿", 0x80))
)
_TABLES = {
    "symbol": _SYMBOL,
    "wingdings": _WINGDINGS,
    "wingdings2": dict(zip(b" OPQRST\x97\x98\x99\xa3", " ✗✓☒☑☒☒•●○☐", strict=True)),
    "wingdings3": {0x20: " "},
    "webdings": dict(zip(b" acr", " ✓☐✗", strict=True)),
}
UNKNOWN = "\ufffd"


def _table(font: str) -> dict[int, str] | None:
    name = re.sub(r"^[a-z]{6}\+|[^a-z\d]", "", font.lower())  # a PDF prefixes the name of a subset
    return _TABLES.get(re.sub("(?:mt|ps|regular|bold|italic)+$", "", name))


def is_symbol_font(font: str) -> bool:
    return bool(font) and _table(font) is not None


def signs(text: str, font: str) -> str:
    """Text as the font draws it, with `UNKNOWN` for an ornament that has no character here.

    A code may come as itself or moved to U+F000 and up. Any other character is taken to be right already.
    """
    if not font or (table := _table(font)) is None:
        return text
    return "".join(
        table.get(ord(each) & 0xFF, UNKNOWN) if " " <= each <= "\xff" or "\uf020" <= each <= "\uf0ff" else each
        for each in text.replace("\xa0", " ")
    )
