"""A web page to paragraphs. Nothing that it links to is fetched."""

import re
from typing import Any

from lxml import etree

from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep
from . import limits
from .counters import BULLETED, Drawn
from .encodings import decode
from .equations import formula, from_mathml
from .ledger import set_aside
from .lines import LABEL, Paragraph, as_lines, drawn, footnote, is_label, shifted, table_rows
from .markdown import picture
from .style_sheets import Styles

Element = Any  # lxml's, whose stubs take text for bytes

_CHARSET = re.compile(rb"""(?i)<(?:meta[^<>]{0,200}?charset|\?xml[^<>]{0,50}?encoding) *= *["']?([\w-]+)""")
_NOT_WORDING = re.compile("head|title|script|style|template|annotation")
_LEFT_OUT = dict.fromkeys(("noscript", "nav", "button", "select", "iframe"), "navigation")
_LEFT_OUT |= dict.fromkeys(("del", "s", "strike"), "struck-out text")
_PICTURES = ("img", "svg", "object", "embed", "canvas")
_ROLES = ("navigation", "banner", "contentinfo", "search", "doc-backlink")
_MENU = re.compile(r"(?i)(?:^| )(?:nav|navbar|navigation|menu|breadcrumbs?)(?: |$)")
_BLOCK = re.compile(
    "p|div|h[1-6]|li|[uod]l|d[td]|blockquote|pre|section|article|main|header|footer|aside|center|address|figure"
    "|figcaption|caption|form|body|t[rdh]|hr|details|summary"
)
_PARAGRAPH_CLASS = re.compile(r"(?i)(?:^|[ _-])(?:p|para|paragraph|block)(?: |$)")
_CALL = re.compile(r"[\[(]?(\d{1,3}|[*†‡]{1,4})[\])]?")


def _style(element: Element, name: str) -> str:
    if not (style := element.get("style")):
        return ""
    found = re.findall(rf"""(?:^|[;\s]){name}\s*:\s*["']?([\w -]*\w)""", style.lower())
    return found[-1] if found else ""


def _font(element: Element) -> str:
    return _style(element, "font-family") or str(element.get("face", "")).partition(",")[0]


def _integer(element: Element, name: str, default: int) -> int:
    value = element.get(name, "").strip()
    return int(value) if re.fullmatch(r"-?\d{1,6}", value) else default


def _is_navigation(element: Element) -> bool:
    if element.tag in ("header", "footer") and element.getparent().tag == "body":
        return element.getparent().find("main") is not None or element.find(".//nav") is not None
    if element.tag in ("ul", "div") and _MENU.search(f"{element.get('class', '')} {element.get('id', '')}"):
        return bool(element.xpath("string-length(normalize-space()) < 2000 and boolean(.//a)"))
    return element.get("role") in _ROLES


def _why_left_out(element: Element) -> str:
    if "line-through" in _style(element, "text-decoration(?:-line)?"):
        return "struck-out text"
    if element.get("hidden") is not None or _style(element, "display") == "none":
        return "hidden text"
    return _LEFT_OUT.get(element.tag) or ("navigation" if _is_navigation(element) else "")


def _is_unseen(element: Element) -> bool:
    """Whether it takes no number. What is struck out keeps its own."""
    return bool(_NOT_WORDING.fullmatch(element.tag)) or _why_left_out(element) not in ("", "struck-out text")


def _is_block(element: Element) -> bool:
    """A span is a paragraph where its style or class says so, or where it stands among its like and reads as one."""
    if _BLOCK.fullmatch(element.tag) or _style(element, "display") in ("block", "list-item", "flex", "table-row"):
        return True
    if element.tag != "span":
        return False
    before, parent = element.getprevious(), element.getparent()
    if parent.tag in ("p", "li") or (parent.text or "").strip() or (element.tail or "").strip():
        return False
    if _PARAGRAPH_CLASS.search(element.get("class", "")):
        return True
    if before is None or before.tag != "span" or (before.tail or "").strip():
        return False
    ended = re.search(r"""[^\W\d]{2}[.:;。：；]["”»]?$""", "".join(before.itertext()).rstrip())
    return bool(ended and re.match(rf"{LABEL.pattern}\s+\S", "".join(element.itertext()).strip()))


def _picture(element: Element) -> str:
    if element.tag == "svg":
        if element.get("aria-hidden") == "true":
            return ""
        element.set("xmlns", "http://www.w3.org/2000/svg")
        return keep(etree.tostring(element, with_tail=False).replace(b" viewbox=", b" viewBox="), "svg", "figure")
    if min(_integer(element, "width", 9), _integer(element, "height", 9)) < 3:  # a spacer or a rule
        return ""
    set_aside(element.get("alt", ""), "description of a picture")
    return picture(
        element.get("src") or element.get("data", ""), f"{element.get('alt', '')} {element.get('class', '')}"
    )


class _Page:
    """Collects paragraphs while the elements are walked in order."""

    def __init__(self, notes: dict[Element, str], generated: Drawn, font: str = "") -> None:
        self.generated = generated
        self.font = font
        self.notes = notes  # what stands for a footnote's call, and for its text
        self.paragraphs: list[Paragraph] = []
        self.pieces: list[str] = []
        self.label = ""  # of the list item that waits for its first words
        self.bullet = False
        self.light = False  # some of the words are not bold
        self.depth = 0

    def add(self, text: str | None, bold: bool) -> None:
        if text:
            self.pieces.append(drawn(re.sub(r"[ \t\r\n]+", " ", text), self.font))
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
        page = _Page(self.notes, self.generated, _font(element) or self.font)
        page.children(element, bold)
        page.end()
        if page.label and element in self.generated.before:  # a cell that holds only its drawn number
            page.number("")
        return page.paragraphs

    def children(self, element: Element, bold: bool) -> None:
        before = self.generated.before.get(element, "")
        if is_label(before) and not "".join(self.pieces).strip():
            self.number(before.strip())
        else:
            self.add_drawn(before, bold)
        self.add(element.text, bold)
        for child in element:
            if (marker := self.generated.markers.get(child)) is not None:
                self.end()
                self.number("" if marker == BULLETED else marker)
                self.bullet = marker == BULLETED
            self.walk(child, bold)
            numbered = marker is not None or child in self.generated.before
            if numbered and not self.pieces and "".join(child.itertext()).strip():
                self.label, self.bullet = "", False  # if its words were struck out, so is its number
            self.add(child.tail, bold)
        self.add_drawn(self.generated.after.get(element, ""), bold)

    def number(self, label: str) -> None:
        if self.label:  # an item that holds nothing but a list
            self.paragraphs.append(Paragraph(self.label))
        self.label, self.bullet = label and f"{label} ", False

    def add_drawn(self, text: str, bold: bool) -> None:
        for at, line in enumerate(text.split("\n")):
            if at:
                self.end()
            self.add(line, bold)

    def table(self, table: Element) -> None:
        self.end()
        for caption in table.findall("caption"):
            self.walk(caption, False)
        rows = []
        spans: dict[int, int] = {}  # the last row that a cell from above covers, by column
        for index, row in enumerate(table.xpath("tr | */tr")):
            cells: list[list[Paragraph]] = []
            for cell in () if self.leaves_out(row) else row.xpath("td | th"):
                while spans.get(len(cells), -1) >= index:
                    cells.append([])
                width = min(max(_integer(cell, "colspan", 1), 1), 50)
                last = index + (_integer(cell, "rowspan", 1) or len(row.getparent())) - 1
                spans |= dict.fromkeys(range(len(cells), len(cells) + width), last)
                cells += [[] if self.leaves_out(cell) else self.inside(cell), *([] for _ in range(width - 1))]
            rows.append(cells)
        self.paragraphs += table_rows(rows) if rows else self.inside(table)

    def leaves_out(self, element: Element) -> bool:
        if not isinstance(element.tag, str) or _NOT_WORDING.fullmatch(element.tag):
            return True
        if reason := _why_left_out(element):
            set_aside(" ".join(element.xpath(".//text()[not(parent::script or parent::style)]")), reason)
        return bool(reason)

    def walk(self, element: Element, bold: bool) -> None:
        if not self.leaves_out(element):
            outer, self.font = self.font, _font(element) or self.font
            self.read(element, bold)
            self.font = outer

    def read(self, element: Element, bold: bool) -> None:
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
            tex = element.get("alttext") or "".join(element.xpath(".//annotation[contains(@encoding, 'tex')]/text()"))
            self.add(formula(tex or from_mathml(element)), False)
        elif tag in _PICTURES:
            self.add(_picture(element), bold)
            if tag == "embed":  # it has no end tag, so the parser may have put what follows inside it
                self.children(element, bold)
        elif tag == "pre":
            self.end()
            for line in "".join(element.itertext()).splitlines():
                self.add(line, False)
                self.end(closed=False)
            self.end()
        elif shift in ("sup", "sub"):
            self.pieces.append(shifted(" ".join(each.text for each in self.inside(element)), shift == "sup"))
        elif "akn-num" in element.get("class", "").split() or _style(element, "display") == "inline-block":
            self.children(element, bold)
            self.add(" " * bool(LABEL.fullmatch("".join(self.pieces).strip())), bold)
        elif _is_block(element):
            if _BLOCK.fullmatch(tag) or not LABEL.fullmatch("".join(self.pieces).strip()):
                self.end()
            else:  # a number, and then the span of its words
                self.add(" ", bold)
            self.depth += tag in ("ul", "ol")
            self.children(element, bold or re.fullmatch(r"h\d", tag) is not None)
            self.end()
            self.depth -= tag in ("ul", "ol")
        else:
            self.children(element, bold)


def _notes(root: Element, generated: Drawn) -> dict[Element, str]:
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
        text = " ".join(each.text for each in _Page({}, generated).inside(holder))
        opening = re.match(rf"\W*{re.escape(call[1])}(?!\.?\d)[^\w\s“\"(]*", text)
        if opening or re.search("(?i)note|fn", link.get("href")):
            notes[link.getparent() if link.getparent().tag == "sup" and len(link.getparent()) == 1 else link] = (
                footnote(call[1], text[opening.end() if opening else 0 :].rstrip("↩\ufe0e "))
            )
            notes[holder] = ""
    return notes


def read_html(name: str, data: bytes, encoding: str = "") -> str:
    limits.check_tags(name, data.count(b"<"))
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
        styles = Styles(name, root)
        styles.copy_onto_elements()
        generated = Drawn(name, root, styles, _is_unseen)
        return as_lines(_Page(_notes(root, generated), generated).inside(root))
    except RecursionError:
        raise InforceError(f"{name} nests its markup too deeply; save it as plain text") from None
