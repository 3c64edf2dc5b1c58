"""What the readers of PDF, DOCX and HTML have in common: paragraphs, written out as the lines that `blocks` reads."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...corpus.languages.numbering import INSERTED
from ...corpus.model.pictures import keep
from ...corpus.text.quotation import OPENS
from .markup import FORMULA, NOTE_CLOSE, NOTE_OPEN, NOTE_TEXT, PARAGRAPH_END
from .symbol_fonts import UNKNOWN, is_symbol_font, signs

# Noncharacters stand for the tags until the text around them has been escaped.
SUP, SUP_END, SUB, SUB_END = "\ufdd8\ufdd9\ufdda\ufddb"
_TAGS = str.maketrans({SUP: "<sup>", SUP_END: "</sup>", SUB: "<sub>", SUB_END: "</sub>"})
UNTAGGED = str.maketrans("", "", SUP + SUP_END + SUB + SUB_END)
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", "\\": "&#92;", "*": "\\*", "]": "&#93;"})
_LABEL = f"[{OPENS}]?" r"""(?:\.?\d{1,3}(?:[.-]\d{1,3})*\.?|\(?[a-z]{1,4}\)|[a-z]\.|\(?\d{1,3}\))"""
LABEL = re.compile(rf"{_LABEL}(?=\s|$)")
_FULL_WIDTH = str.maketrans("（）．、", "()..")
BULLET = re.compile("[•◦▪■●○\uf0b7\uf0a7][ \t]*")
_ROMAN = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1), "m cm d cd c xc l xl x ix v iv i".split()  # noqa: SIM905


@dataclass(slots=True)
class Paragraph:
    text: str  # tabs part the cells of a row
    heading: bool = False
    bullet: bool = False
    depth: int = 0  # of the list that it is in
    line: int = 0  # the number that its line should have, if not the next
    new_page: bool = False
    closed: bool = True  # false where the next line may carry it on


def shifted(text: str, raised: bool) -> str:
    """A superscript or a subscript."""
    if not text.strip(" *†‡"):
        return text
    return f"{SUP}{text}{SUP_END}" if raised else f"{SUB}{text}{SUB_END}"


def drawn(text: str, font: str) -> str:
    """Text as its font shows it. An ornament that has no character leaves the mark of a figure."""
    return signs(text, font).replace(UNKNOWN, keep(b"", "", "figure")) if is_symbol_font(font) else text


def footnote(marker: str, text: str) -> str:
    """A footnote, to stand at the place that calls it."""
    words = re.sub(f"[{NOTE_OPEN}{NOTE_TEXT}{NOTE_CLOSE}]", " ", text).split()
    return f"{NOTE_OPEN}{marker}{NOTE_TEXT}{' '.join(words)}{NOTE_CLOSE}"


def numeral(number: int, style: str) -> str:
    """A list item's number in the style of `1`, `a`, `A`, `i` or `I`."""
    if style not in ("a", "A", "i", "I") or not 0 < number < 4000:
        return str(number)
    if style in "aA":
        return chr(ord(style) + (number - 1) % 26) * ((number + 25) // 26)
    letters = ""
    for value, letter in zip(*_ROMAN, strict=True):
        count, number = divmod(number, value)
        letters += letter * count
    return letters.upper() if style == "I" else letters


def is_label(text: str) -> bool:
    """Whether it is only a paragraph's number, which may be an inserted one or have Chinese punctuation."""
    plain = text.strip().translate(_FULL_WIDTH)
    return bool(LABEL.fullmatch(re.sub(rf"(?<=\d)(?:{INSERTED})", "", plain)))


def is_numbered_text(cells: list[str]) -> bool:
    """Whether a row only sets a number beside its paragraph."""
    return len(cells) == 2 and is_label(cells[0]) and not re.match(r"\W*(?:\d|$)", cells[1])


def table_rows(rows: Iterable[list[list[Paragraph]]]) -> list[Paragraph]:
    """A table's rows. Where it only lays out running text, that text."""
    paragraphs: list[Paragraph] = []
    table = [(row, [" ".join(" ".join(each.text for each in cell).split()) for cell in row]) for row in rows]
    filled = [[cell for cell in cells if cell] for _, cells in table if any(cells)]
    listing = all(map(is_numbered_text, filled)) and any(re.search("[.:;。：；]\\W?$", cells[1]) for cells in filled)
    for row, cells in table:
        if len(row) == 1 or any(len(cell) > 8 for cell in row):
            paragraphs += [each for cell in row for each in cell]
        elif any(cells) and (listing or (is_numbered_text(cells) and len(row[1]) > 1)):
            label, first, *rest = (each for cell in row for each in cell if each.text.strip())
            paragraphs += [Paragraph(f"{label.text} {first.text}", closed=first.closed), *rest]
        elif any(cells):
            paragraphs.append(Paragraph("\t".join(cells)))
    return paragraphs


def _markdown(paragraph: Paragraph) -> str:
    text = re.sub(" {2,}", " ", re.sub("[\r\n\f\x85\u2028\u2029]", " ", paragraph.text)).strip(" ")
    text = text.replace(SUP_END + SUP, "").replace(SUB_END + SUB, "")
    bullet = BULLET.match(text)
    text = text[bullet.end() :] if bullet else text
    pieces = FORMULA.split(text) if "$" in text else [text]
    text = "".join(
        piece.translate(UNTAGGED) if index % 2 else piece.translate(_ESCAPES).translate(_TAGS)
        for index, piece in enumerate(pieces)
    )
    if text.startswith(("#", ">", "|")):
        text = f"\\{text}"
    if bullet or paragraph.bullet:
        return "  " * paragraph.depth + (f"- **{text}**" if paragraph.heading and "*" not in text else f"- {text}")
    return f"# {text}" if paragraph.heading and "\t" not in text and len(text) < 300 else text


def as_lines(paragraphs: Iterable[Paragraph]) -> str:
    """A line for each paragraph or row that is not blank."""
    lines: list[str] = []
    for paragraph in paragraphs:
        if paragraph.text.strip():
            lines += [""] * (paragraph.line - 1 - len(lines))
            lines.append("\f" * paragraph.new_page + _markdown(paragraph) + PARAGRAPH_END * paragraph.closed)
    return "\n".join(lines)
