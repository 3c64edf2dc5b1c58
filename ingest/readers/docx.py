"""A Word file to paragraphs, as it reads with its tracked changes accepted. Headers, footers and comments are left out."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from lxml import etree

from ...corpus.model.errors import InforceError
from . import limits
from .lines import LABEL, Paragraph, as_lines, footnote, numeral, shifted, table_rows

Element = Any  # lxml's, whose stubs take text for bytes

_PARTS = ("styles", "numbering", "footnotes", "endnotes")
_UNSEEN = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback", "txbxContent", "rt"}
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_SYMBOL_FONT = dict(zip("abgdDeqlmprsStjfw£³´°±¸¹»Öå·", "αβγδΔεθλμπρσΣτϕφω≤≥×°±÷≠≈√∑•", strict=True))
_MATH = {
    "f": ("\\frac{{{}}}{{{}}}", "num", "den"),
    "sSub": ("{}_{{{}}}", "e", "sub"),
    "sSup": ("{}^{{{}}}", "e", "sup"),
    "sSubSup": ("{}_{{{}}}^{{{}}}", "e", "sub", "sup"),
    "rad": ("\\sqrt[{}]{{{}}}", "deg", "e"),
    "nary": ("_{{{}}}^{{{}}} {}", "sub", "sup", "e"),
}


def _value(element: Element, path: str, default: str = "") -> str:
    found = None if element is None else element.find(path)
    return default if found is None else str(found.get("val", "true"))


def _integer(text: str, default: int = 0) -> int:
    return int(text) if re.fullmatch(r"\d{1,9}", text) else default


def _parse(name: str, data: bytes) -> Element:
    """A part, without its namespaces: Word's transitional and strict forms differ in little else."""
    root: Element = etree.fromstring(
        data, etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, huge_tree=True)
    )
    depth = 0
    for event, element in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        if event == "start" and isinstance(element.tag, str):
            limits.check_depth(name, depth)
            element.tag = element.tag.rpartition("}")[2]
            for key, value in element.items():
                element.set(key.rpartition("}")[2], value)
    return root


def _parts(name: str, data: bytes) -> dict[str, Element]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = {each.filename: each.file_size for each in archive.infolist()}
        main = next((each for each in sorted(sizes) if re.fullmatch(r"word/document\d*\.xml", each)), None)
        if not main:
            raise InforceError(
                f"{name} is an archive or an office file other than DOCX; unpack it, or save it as .docx"
            )
        paths = {"document": main} | {part: f"word/{part}.xml" for part in _PARTS}
        limits.check_unpacked(name, sum(sizes.get(path, 0) for path in paths.values()))
        return {
            part: _parse(name, archive.open(path).read(sizes[path])) if path in sizes else etree.Element("absent")
            for part, path in paths.items()
        }


def _tex(element: Element) -> str:
    if element is None or element.tag in _UNSEEN:
        return ""
    if element.tag in _MATH:
        form, *names = _MATH[element.tag]
        sign = _value(element, "naryPr/chr", "∫") if element.tag == "nary" else ""
        return sign + re.sub(r"(?<=sqrt)\[\]|[_^]\{\}", "", form.format(*(_tex(element.find(each)) for each in names)))
    if element.tag == "d":
        inner = _value(element, "dPr/sepChr", "|").join(map(_tex, element.findall("e")))
        return _value(element, "dPr/begChr", "(") + inner + _value(element, "dPr/endChr", ")")
    return (element.text or "") if element.tag == "t" else "".join(map(_tex, element))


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
    def __init__(self, parts: dict[str, Element]) -> None:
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

    def format(self, run: Element, name: str, style: str) -> str:
        path = f"rPr/{name}"
        value = _value(run, path) or self.styled(_value(run, "rPr/rStyle"), path) or self.styled(style, path)
        return "" if value in ("0", "false", "off") else value

    def note(self, reference: Element, marker: str) -> str:
        kind = reference.tag.removesuffix("Reference")
        note = self.notes.pop((kind, reference.get("id")), None)
        text = "" if note is None else " ".join(each.text for each in self.paragraphs(note))
        if marker:
            return footnote(marker, text.strip().removeprefix(marker))
        self.called[kind] += 1
        return footnote(str(self.called[kind]), text)

    def words(self, run: Element) -> str:
        pieces = []
        for child in run:
            if child.tag == "t":
                pieces.append(child.text or "")
            elif child.tag == "sym" and re.fullmatch("[0-9A-Fa-f]{4}", code := child.get("char", "")):
                sign = chr(int(code, 16) & 0xFF if code[0] in "FfDd" else int(code, 16))
                pieces.append(_SYMBOL_FONT.get(sign, sign) if child.get("font") == "Symbol" else sign)
            elif child.tag in _SIGNS:
                pieces.append(_SIGNS[child.tag])
        return "".join(pieces)

    def text(self, paragraph: Element, style: str) -> tuple[str, bool]:
        """A paragraph's words, and whether all are bold."""
        pieces, bold = [], True
        waiting = None  # a footnote whose own mark is still to come
        for run in _kept(paragraph, "r", "oMath"):
            if run.tag == "oMath":
                pieces.append(f"${_tex(run)}$")
                continue
            if self.format(run, "vanish", style):
                continue
            words = self.words(run)
            reference = next(run.iterchildren("footnoteReference", "endnoteReference"), None)
            if reference is not None and reference.get("customMarkFollows") in ("1", "true"):
                waiting, reference = reference, None
            if waiting is not None and words.strip():
                pieces.append(self.note(waiting, words.strip()))
                waiting = None
            elif (shift := self.format(run, "vertAlign", style)) in ("superscript", "subscript"):
                pieces.append(shifted(words, shift == "superscript"))
            else:
                pieces.append(words)
                bold = bold and (not words.strip() or bool(self.format(run, "b", style)))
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
        text = f"{label} {text.strip()}".strip()
        lines = [text] if heading else text.split("\n")
        for index, line in enumerate(lines, 1):
            before, _, after = line.strip().partition("\t")
            if heading or (LABEL.fullmatch(before.strip()) and "\t" not in after.strip()):
                line = line.replace("\t", " ")
            yield Paragraph(line.strip(), heading, depth=min(depth, 8), closed=index == len(lines))

    def row(self, row: Element) -> list[list[Paragraph]]:
        cells: list[list[Paragraph]] = []
        for cell in _kept(row, "tc"):
            if cell.find("tcPr/cellDel") is None:
                width = min(_integer(_value(cell, "tcPr/gridSpan"), 1), 63)
                cells += [list(self.paragraphs(cell)), *([] for _ in range(width - 1))]
        return cells

    def paragraphs(self, container: Element) -> Iterator[Paragraph]:
        carried: list[str] = []  # from paragraphs whose end was deleted
        for element in _kept(container, "p", "tbl"):
            if element.tag == "tbl":
                yield from table_rows(self.row(row) for row in _kept(element, "tr") if row.find("trPr/del") is None)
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


def read_docx(name: str, data: bytes) -> str:
    try:
        parts = _parts(name, data)
    except (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, EOFError, OSError, RuntimeError, ValueError):
        raise InforceError(f"{name} is a damaged DOCX; copy it again, or open it in Word and save it anew") from None
    return as_lines(_Document(parts).paragraphs(parts["document"]))
