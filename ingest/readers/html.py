"""A web page to paragraphs. Nothing that it links to is fetched."""

import re
from typing import Any

from lxml import etree

from ...corpus.model.errors import InforceError
from . import limits
from .encodings import decode
from .lines import Paragraph, as_lines, footnote, numeral, shifted, table_rows

Element = Any  # lxml's, whose stubs take text for bytes

_CHARSET = re.compile(rb"""(?i)<(?:meta[^<>]{0,200}?charset|\?xml[^<>]{0,50}?encoding) *= *["']?([\w-]+)""")
_LEFT_OUT = re.compile("head|title|script|style|noscript|template|nav|button|select|svg|iframe|object|del|annotation")
_ROLES = ("navigation", "banner", "contentinfo", "search", "doc-backlink")
_MENU = re.compile(r"(?i)(?:^| )(?:nav|navbar|navigation|menu|breadcrumbs?)(?: |$)")
_BLOCK = re.compile(
    "p|div|h[1-6]|li|[uod]l|d[td]|blockquote|pre|section|article|main|header|footer|aside|center|address|figure"
    "|figcaption|caption|form|body|t[rdh]|hr|details|summary"
)
_STYLES = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A"}
_STYLES |= {"lower-roman": "i", "upper-roman": "I", "none": "none"}
_MATH = {"mfrac": "\\frac{{{}}}{{{}}}", "msub": "{}_{{{}}}", "msup": "{}^{{{}}}", "msubsup": "{}_{{{}}}^{{{}}}"}
_CALL = re.compile(r"[\[(]?(\d{1,3}|[*†‡]{1,4})[\])]?")


def _style(element: Element, name: str) -> str:
    found = re.search(rf"(?:^|[; ]){name}: *([\w-]+)", element.get("style", "").lower())
    return found[1] if found else ""


def _integer(element: Element, name: str, default: int) -> int:
    value = element.get(name, "").strip()
    return int(value) if re.fullmatch(r"-?\d{1,6}", value) else default


def _is_left_out(element: Element) -> bool:
    if not isinstance(element.tag, str) or _LEFT_OUT.fullmatch(element.tag):
        return True
    if element.tag in ("header", "footer") and element.getparent().tag == "body":
        return element.getparent().find("main") is not None or element.find(".//nav") is not None
    if element.tag in ("ul", "div") and _MENU.search(f"{element.get('class', '')} {element.get('id', '')}"):
        return bool(element.xpath("string-length(normalize-space()) < 2000 and boolean(.//a)"))
    return element.get("hidden") is not None or element.get("role") in _ROLES or _style(element, "display") == "none"


def _tex(element: Element) -> str:
    parts = [_tex(child) for child in element if not _is_left_out(child)]
    if element.tag in _MATH and len(parts) == _MATH[element.tag].count("{}"):
        return _MATH[element.tag].format(*parts)
    inner = (element.text or "").strip() + "".join(parts)
    return f"\\sqrt{{{inner}}}" if element.tag == "msqrt" else inner


class _Page:
    """Collects paragraphs while the elements are walked in order."""

    def __init__(self, notes: dict[Element, str]) -> None:
        self.notes = notes  # what stands for a footnote's call, and for its text
        self.paragraphs: list[Paragraph] = []
        self.pieces: list[str] = []
        self.label = ""  # of the list item that waits for its first words
        self.bullet = False
        self.light = False  # some of the words are not bold
        self.depth = 0

    def add(self, text: str | None, bold: bool) -> None:
        if text:
            self.pieces.append(re.sub(r"[ \t\r\n]+", " ", text))
            self.light |= not bold and bool(text.strip())

    def end(self, closed: bool = True) -> None:
        if text := "".join(self.pieces).strip():
            depth = max(0, self.depth - 1)
            self.paragraphs.append(Paragraph(self.label + text, not self.light, self.bullet, depth, closed=closed))
            self.label, self.bullet = "", False
        elif self.paragraphs:
            self.paragraphs[-1].closed = True
        self.pieces, self.light = [], False

    def inside(self, element: Element, bold: bool = False) -> list[Paragraph]:
        page = _Page(self.notes)
        page.children(element, bold)
        page.end()
        return page.paragraphs

    def children(self, element: Element, bold: bool) -> None:
        self.add(element.text, bold)
        number = _integer(element, "start", 1)
        for child in element:
            if child.tag == "li" and not _is_left_out(child):
                number = _integer(child, "value", number)
                self.open_item(element, child, number)
                number += 1
            self.walk(child, bold)
            self.add(child.tail, bold)

    def open_item(self, parent: Element, item: Element, number: int) -> None:
        self.end()
        if self.label:  # an item that holds nothing but a list
            self.paragraphs.append(Paragraph(self.label))
        named = next(filter(None, (_style(each, "list-style(?:-type)?") for each in (item, parent))), "")
        style = _STYLES.get(named) or item.get("type") or parent.get("type", "1")
        self.bullet = parent.tag != "ol"
        self.label = "" if self.bullet or style == "none" else f"{numeral(number, style)}. "

    def table(self, table: Element) -> None:
        self.end()
        for caption in table.findall("caption"):
            self.walk(caption, False)
        rows = []
        spans: dict[int, int] = {}  # the last row that a cell from above covers, by column
        for index, row in enumerate(table.xpath("tr | */tr")):
            cells: list[list[Paragraph]] = []
            for cell in row.xpath("td | th"):
                while spans.get(len(cells), -1) >= index:
                    cells.append([])
                width = min(max(_integer(cell, "colspan", 1), 1), 50)
                last = index + _integer(cell, "rowspan", 1) - 1
                spans |= dict.fromkeys(range(len(cells), len(cells) + width), last)
                cells += [[] if _is_left_out(cell) else self.inside(cell), *([] for _ in range(width - 1))]
            rows.append(cells)
        self.paragraphs += table_rows(rows) if rows else self.inside(table)

    def walk(self, element: Element, bold: bool) -> None:
        if _is_left_out(element):
            return
        tag = element.tag
        bold = bold or tag in ("b", "strong") or _style(element, "font-weight") in ("bold", "700")
        shift = tag if tag in ("sup", "sub") else _style(element, "vertical-align")[:3]
        if element in self.notes:
            self.pieces.append(self.notes[element])
        elif tag == "table":
            self.table(element)
        elif tag == "br":
            if bold and not self.light and "".join(self.pieces[-2:]).strip():
                self.pieces.append(" ")
            else:
                self.end(closed=False)
        elif tag == "math":
            self.add(f"${element.get('alttext') or element.findtext('.//annotation') or _tex(element)}$", bold)
        elif tag == "pre":
            self.end()
            for line in "".join(element.itertext()).splitlines():
                self.add(line, False)
                self.end(closed=False)
            self.end()
        elif shift in ("sup", "sub"):
            self.add(shifted(" ".join(each.text for each in self.inside(element)), shift == "sup"), True)
        elif _BLOCK.fullmatch(tag):
            self.end()
            self.depth += tag in ("ul", "ol")
            self.children(element, bold or re.fullmatch(r"h\d", tag) is not None)
            self.end()
            self.depth -= tag in ("ul", "ol")
        else:
            self.children(element, bold)


def _notes(root: Element) -> dict[Element, str]:
    """Footnotes that are linked from a raised call: the note for each call, and nothing for the place it came from."""
    targets = {each.get("id") or each.get("name"): each for each in root.xpath("//*[@id or @name]")}
    notes: dict[Element, str] = {}
    for link in root.xpath("//a[starts-with(@href, '#')]"):
        call, target = _CALL.fullmatch("".join(link.itertext()).strip()), targets.get(link.get("href")[1:])
        raised = link.getparent().tag == "sup" or link.find(".//sup") is not None or "_ftn" in link.get("href")
        if not call or target is None or not raised or any(each in notes for each in link.iterancestors()):
            continue
        holder = target if _BLOCK.fullmatch(target.tag) else next(target.iterancestors("p", "li", "div"), None)
        if holder is None or holder in link.iterancestors() or holder in notes:
            continue
        text = " ".join(each.text for each in _Page({}).inside(holder))
        opening = re.match(rf"\W*{re.escape(call[1])}(?!\.?\d)[^\w\s“\"(]*", text)
        if opening or re.search("(?i)note|fn", link.get("href")):
            notes[link.getparent() if link.getparent().tag == "sup" and len(link.getparent()) == 1 else link] = (
                footnote(call[1], text[opening.end() if opening else 0 :].rstrip("↩\ufe0e "))
            )
            notes[holder] = ""
    return notes


def read_html(name: str, data: bytes, encoding: str = "") -> str:
    declared = _CHARSET.search(data, 0, 8000)
    text = decode(name, data, encoding, declared[1].decode() if declared else "")
    text = re.sub(r"(?i)</(?:body|html)\s*>|\0", "", text)  # browsers show what comes after these
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, huge_tree=True, remove_comments=True)
    root: Element = etree.fromstring(text.encode("utf-8", "replace"), parser)
    if root is None:
        return ""
    depth = 0
    for event, _ in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        limits.check_depth(name, depth)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise InforceError(f"{name} is damaged HTML; open it in a browser and save it again")
    try:
        return as_lines(_Page(_notes(root)).inside(root))
    except RecursionError:
        raise InforceError(f"{name} nests its markup too deeply; save it as plain text") from None
