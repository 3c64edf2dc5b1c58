"""A Word file to paragraphs, as it reads with its tracked changes accepted. Headers, footers and comments are set aside."""

import io
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep
from .archives import DAMAGE
from .equations import formula, from_omml
from .ledger import set_aside
from .lines import Paragraph, as_lines, drawn, footnote, is_label, numeral, shifted, table_rows
from .symbol_fonts import is_symbol_font
from .word_parts import Element, Package

_UNSEEN = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback", "txbxContent", "rt"}
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_LEFT_OUT = {"vanish": "hidden text", "strike": "struck-out text", "dstrike": "struck-out text"}
_DRAWN = ("drawing", "pict", "object")
_OFF = ("0", "false", "off")

Format = dict[str, str]


def _value(element: Element, path: str, default: str = "") -> str:
    found = None if element is None else element.find(path)
    return default if found is None else str(found.get("val", "true"))


def _integer(text: str, default: int = 0) -> int:
    return int(text) if re.fullmatch(r"\d{1,9}", text) else default


def _format(properties: Element) -> Format:
    """What a run or a style says of its characters."""
    said: Format = {}
    for each in () if properties is None else properties:
        if each.tag == "rFonts":
            said |= {
                slot: each.get(slot, "") for slot in ("ascii", "hAnsi") if each.get(slot) or each.get(f"{slot}Theme")
            }
        else:
            said[each.tag] = "" if each.get("val") in _OFF else each.get("val", "true")
    return said


def _deleted(element: Element) -> str:
    set_aside("".join(each.text or "" for each in element.iter("t", "delText")), "tracked deletion")
    return ""


def _field(code: str) -> str:
    """What a field draws by itself, with no result stored beside it: a sign, or an equation."""
    if sign := re.match(r"""(?i)\s*SYMBOL\s+(\d{2,3})\b.*?\\f\s*"([^"]+)""", code):
        return drawn(chr(int(sign[1])), sign[2])
    return keep(b"", "", "formula") if re.match(r"(?i)\s*EQ(?:\s|\\|$)", code) else ""


def _shift(form: Format) -> str:
    """Whether characters are raised or lowered: as a script, or by hand, by two points or more."""
    if form.get("vertAlign") in ("superscript", "subscript"):
        return form["vertAlign"]
    by_hand = re.fullmatch(r"(-?)(\d{1,3})", form.get("position", ""))
    return ("subscript" if by_hand[1] else "superscript") if by_hand and int(by_hand[2]) >= 4 else ""


def _kept(element: Element, *tags: str) -> Iterator[Element]:
    """The elements of these kinds, through whatever wraps them, but for those that were deleted."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _kept(child, *tags)


class _Numbering:
    """Counts list items as Word does: lists that share a definition carry on from each other unless restarted."""

    def __init__(self, part: Element) -> None:
        self.lists = {each.get("numId"): each for each in part.findall("num")}
        self.definitions = {each.get("abstractNumId"): each for each in part.findall("abstractNum")}
        self.linked = {_value(each, "styleLink"): each for each in part.findall("abstractNum[styleLink]")}
        self.counts: dict[Element, dict[int, int]] = {}
        self.begun: set[tuple[str, int]] = set()

    def label(self, identity: str, depth: int | None, style: str) -> tuple[str, int]:
        """The next item's number, or a bullet, and its depth."""
        own = self.lists.get(identity)
        definition = self.definitions.get(_value(own, "abstractNumId"))
        definition = self.linked.get(_value(definition, "numStyleLink"), definition)
        if own is None or definition is None:
            return "", 0
        levels = {_integer(each.get("ilvl", "")): each for each in (*definition.iter("lvl"), *own.iter("lvl"))}
        if depth is None:
            depth = next((at for at, each in levels.items() if style and _value(each, "pStyle") == style), 0)
        counts = self.counts.setdefault(definition, {})
        restart = _value(own, f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart and (identity, depth) not in self.begun:
            counts[depth] = _integer(restart) - 1
        self.begun.add((identity, depth))
        for at in range(min(depth, 8) + 1):
            counts.setdefault(at, _integer(_value(levels.get(at), "start")) - (at == depth))
        counts[depth] = counts.get(depth, 0) + 1
        for at in [at for at in counts if depth < min(at, _integer(_value(levels.get(at), "lvlRestart"), at))]:
            del counts[at]
        level = levels.get(depth)
        if _value(level, "numFmt") == "bullet":
            return "•", depth

        def number(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            form = "decimal" if _value(level, "isLgl") in ("true", "1") else _value(levels.get(at), "numFmt")
            return _numeral(counts.get(at, 1), form)

        return re.sub(r"%(\d)", number, _value(level, "lvlText")[:100]), depth


def _numeral(number: int, form: str) -> str:
    if form.startswith(("chinese", "taiwanese", "japaneseCounting", "ideographDigital")):
        from cn2an import an2cn

        return str(an2cn(number))
    return (
        "" if form == "none" else f"{number:02}" if form == "decimalZero" else numeral(number, _STYLES.get(form, "1"))
    )


class _Document:
    def __init__(self, package: Package) -> None:
        self.package, parts = package, package.parts
        self.formats: dict[str, Format] = {}  # by style
        self.styles = {each.get("styleId"): each for each in parts["styles"].findall("style")}
        self.numbering = _Numbering(parts["numbering"])
        self.notes = {(each.tag, each.get("id")): each for part in ("footnotes", "endnotes") for each in parts[part]}
        self.called = {"footnote": 0, "endnote": 0}

    def styled(self, style: str, path: str) -> str:
        """A property of a style, or of one that it is based on."""
        for _ in range(20):
            if style not in self.styles:
                break
            if value := _value(self.styles[style], path):
                return value
            style = _value(self.styles[style], "basedOn")
        return ""

    def inherited(self, style: str) -> Format:
        if style not in self.formats:
            self.formats[style] = {}  # in case it is based on itself
            if (own := self.styles.get(style)) is not None:
                self.formats[style] = self.inherited(_value(own, "basedOn")) | _format(own.find("rPr"))
        return self.formats[style]

    def format(self, run: Element, style: str) -> Format:
        own: Format = {}
        for properties in run.iterchildren("rPr"):  # a run of an equation has two
            own |= _format(properties)
        return self.inherited(style) | self.inherited(own.get("rStyle", "")) | own

    def note(self, reference: Element, marker: str) -> str:
        kind = reference.tag.removesuffix("Reference")
        note = self.notes.pop((kind, reference.get("id")), None)
        text = "" if note is None else " ".join(each.text for each in self.paragraphs(note))
        if marker:
            return footnote(marker, text.strip().removeprefix(marker))
        self.called[kind] += 1
        return footnote(str(self.called[kind]), text)

    def words(self, run: Element, form: Format) -> str:
        pieces = []
        for child in run:
            if child.tag == "t":
                pieces.append(self.in_font(child.text or "", form))
            elif child.tag == "sym" and re.fullmatch("[0-9A-Fa-f]{2,4}", code := child.get("char", "")):
                sign, font = chr(int(code, 16)), child.get("font", "")
                known = is_symbol_font(font) or not "\ud800" <= sign <= "\uf8ff"
                pieces.append(
                    drawn(sign, font) if known and not "\ud800" <= sign < "\ue000" else keep(b"", "", "figure")
                )
            elif child.tag == "instrText":
                pieces.append(_field(child.text or ""))
            elif child.tag in _SIGNS:
                pieces.append(_SIGNS[child.tag])
        return "".join(pieces)

    def in_font(self, text: str, form: Format) -> str:
        """Word has one font for ASCII and another for the characters above it."""
        low, high = form.get("ascii", ""), form.get("hAnsi", form.get("ascii", ""))
        if low == high:
            return drawn(text, low)
        return "".join(drawn(part, low if part.isascii() else high) for part in re.split(r"([^\0-\x7f]+)", text))

    def is_left_out(self, run: Element, form: Format) -> bool:
        reason = next((reason for name, reason in _LEFT_OUT.items() if form.get(name)), "")
        if reason:
            set_aside(self.words(run, form), reason)
        return bool(reason)

    def equation(self, element: Element, style: str) -> str:
        def words(run: Element) -> str:
            if run.tag != "r" or run.find("del") is not None:
                return _deleted(run)
            form = self.format(run, style)
            return (
                ""
                if self.is_left_out(run, form)
                else "".join(self.words(each, form) for each in (run, *run.findall("ins")))
            )

        return formula(from_omml(element, words))

    def text(self, paragraph: Element, style: str) -> tuple[str, bool]:
        """A paragraph's words, and whether all are bold."""
        pieces, bold = [], True
        waiting = None  # a footnote whose own mark is still to come
        for field in paragraph.iter("fldSimple"):
            if field.find(".//t") is None:  # read like a field that is spelt out in runs
                etree.SubElement(etree.SubElement(field, "r"), "instrText").text = field.attrib.pop("instr", "")
        for run in _kept(paragraph, "r", "oMath", "del", "moveFrom"):
            if run.tag == "oMath":
                apart = run.getparent().tag == "oMathPara" and run.getparent().find("oMath") is not run
                pieces.append("\n" * apart + self.equation(run, style))
                bold = False
                continue
            if run.tag != "r":
                _deleted(run)
                continue
            form = self.format(run, style)
            if self.is_left_out(run, form):
                continue
            words = self.words(run, form)
            reference = next(run.iterchildren("footnoteReference", "endnoteReference"), None)
            if reference is not None and reference.get("customMarkFollows") in ("1", "true"):
                waiting, reference = reference, None
            if waiting is not None and words.strip():
                pieces.append(self.note(waiting, words.strip()))
                waiting = None
            elif shift := _shift(form):
                pieces.append(shifted(words, shift == "superscript"))
            else:
                pieces.append(words)
                bold = bold and (not words.strip() or bool(form.get("b")))
            if marks := " ".join(filter(None, map(self.package.picture, _kept(run, *_DRAWN)))):
                pieces.append(marks)
                bold = bold and len(pieces) > 1
            if reference is not None:
                pieces.append(self.note(reference, ""))
        return "".join(pieces) + ("" if waiting is None else self.note(waiting, "*")), bold

    def paragraph(self, element: Element, style: str, text: str, bold: bool) -> Iterator[Paragraph]:
        identity, level = (
            _value(element, f"pPr/numPr/{name}") or self.styled(style, f"pPr/numPr/{name}")
            for name in ("numId", "ilvl")
        )
        label, depth = self.numbering.label(identity, _integer(level) if level else None, style)
        outline = _value(element, "pPr/outlineLvl") or self.styled(style, "pPr/outlineLvl")
        heading = bold or (outline not in ("", "9") and not label)
        if not text.strip() and any(
            each.text for each in element.iter("t", "delText")
        ):  # its number went with its words
            return
        text = f"{label} {text.strip()}".strip()
        lines = [text] if heading else text.split("\n")
        for index, line in enumerate(lines, 1):
            before, _, after = line.strip().partition("\t")
            if heading or (is_label(before) and "\t" not in after.strip()):
                line = line.replace("\t", " ")
            yield Paragraph(line.strip(), heading, depth=min(depth, 8), closed=index == len(lines))

    def row(self, row: Element) -> list[list[Paragraph]]:
        if row.find("trPr/del") is not None:
            _deleted(row)
            return []
        cells: list[list[Paragraph]] = [[] for _ in range(min(_integer(_value(row, "trPr/gridBefore")), 63))]
        for cell in _kept(row, "tc"):
            if cell.find("tcPr/cellDel") is not None:
                _deleted(cell)
            else:
                width = min(_integer(_value(cell, "tcPr/gridSpan"), 1), 63)
                cells += [list(self.paragraphs(cell)), *([] for _ in range(width - 1))]
        return cells

    def paragraphs(self, container: Element) -> Iterator[Paragraph]:
        carried: list[str] = []  # from paragraphs whose end was deleted
        for element in _kept(container, "p", "tbl", "altChunk"):
            if element.tag == "altChunk":  # a file of another format, which Word reads in as it opens this one
                yield Paragraph(keep(b"", "", "page"))
                continue
            if element.tag == "tbl":
                yield from table_rows(map(self.row, _kept(element, "tr")))
                continue
            style = _value(element, "pPr/pStyle")
            text, bold = self.text(element, style)
            carried.append(text)
            if element.find("pPr/rPr/del") is None and element.find("pPr/rPr/moveFrom") is None:
                yield from self.paragraph(element, style, "".join(carried), bold and bool(text.strip()))
                carried = []
            for box in _kept(element, "txbxContent"):
                yield from self.paragraphs(box)
        if carried:
            yield Paragraph("".join(carried))


def _set_aside_margins(package: Package) -> None:
    for part in package.marginal():
        reason = "comment" if part.tag == "comments" else "running header or footer"
        for holder in part.findall("comment") or [part]:
            etree.strip_elements(holder, "Fallback", "pPr")  # a text box's second copy, and tab stops
            pieces = holder.iter("p", "t", *_SIGNS)
            set_aside(
                "".join(each.text or "" if each.tag == "t" else _SIGNS.get(each.tag, " ") for each in pieces), reason
            )


def read_docx(name: str, data: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            package = Package(name, archive)
            _set_aside_margins(package)
            return as_lines(_Document(package).paragraphs(package.parts["document"]))
    except (*DAMAGE, etree.XMLSyntaxError):
        raise InforceError(f"{name} is a damaged DOCX; copy it again, or open it in Word and save it anew") from None
