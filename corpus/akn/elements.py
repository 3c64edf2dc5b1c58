"""What every Akoma Ntoso file of ours shares: namespaces, identification and the markup of running text."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from ..model.provision import Footnote
from .naming import LANGUAGE_CODES, UNKNOWN_DATE, expression_uri

Element = etree._Element
AKN_URI = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
OWN_URI = "urn:inforce:corpus:1"
AKN, OWN = f"{{{AKN_URI}}}", f"{{{OWN_URI}}}"
PREFIXES = {
    "chapter": "chp",
    "part": "part",
    "section": "sec",
    "regulation": "reg",
    "form": "form",
    "paragraph": "para",
}


def root() -> Element:
    return etree.Element(f"{AKN}akomaNtoso", nsmap={None: AKN_URI, "inf": OWN_URI})  # type: ignore[dict-item]


def add(parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
    element = etree.SubElement(parent, AKN + tag, attributes)
    if text:
        element.text = text
    return element


def mark(element: Element, **values: object) -> None:
    """Set attributes of our own namespace, leaving out what is empty."""
    for name, value in values.items():
        if value:
            element.set(OWN + name, "true" if value is True else str(value))


class Dated(NamedTuple):
    day: str  # empty if it is not known
    name: str  # what happened on it


def identify(
    meta: Element, work: str, date: Dated, lang: str, version: str = "", title: str = "", symbol: str = ""
) -> None:
    """The FRBR block. It holds no date of writing, so that the same input gives the same bytes."""
    identification = add(meta, "identification", source="#editor")
    expression, expressed = expression_uri(work, lang, version), Dated(version, "inForceOn") if version else date
    levels = (
        ("Work", work, "", date),
        ("Expression", expression, "", expressed),
        ("Manifestation", expression, ".xml", expressed),
    )
    for level, uri, suffix, (day, event) in levels:
        block = add(identification, f"FRBR{level}")
        add(block, "FRBRthis", value=f"{uri}/!main{suffix}")
        add(block, "FRBRuri", value=uri + suffix)
        for name, alias in (("title", title), ("symbol", symbol)):
            if alias and level == "Work":
                add(block, "FRBRalias", name=name, value=alias)
        add(block, "FRBRdate", date=day or UNKNOWN_DATE, name=event if day else "unknown")
        add(block, "FRBRauthor", href="#editor" if suffix else "#imo")
        if level == "Work":
            _, _, country, _, subtype, *_, number = work.split("/")
            for tag, value in (("country", country), ("subtype", subtype), ("number", number)):
                add(block, f"FRBR{tag}", value=value)
        elif level == "Expression":
            add(block, "FRBRlanguage", language=LANGUAGE_CODES[lang])


def organizations(references: Element) -> None:
    add(references, "TLCOrganization", eId="imo", href="/ontology/organization/imo", showAs="IMO")
    add(references, "TLCOrganization", eId="editor", href="/ontology/organization/editor", showAs="Editor")


def container(parent: Element, kind: str, eid: str) -> Element:
    """A quoted provision, by its kind; the standard has no element named regulation or form."""
    if kind in ("chapter", "part", "section", "paragraph"):
        return add(parent, kind, eId=eid)
    return add(parent, "hcontainer", eId=eid, name=kind or "text")


def write_blocks(holder: Element, text: str) -> None:
    """Running text as `p` elements, with runs of rows as tables."""
    if "\n" not in text and "\t" not in text:
        add(holder, "p", text)
        return
    for tabular, lines in groupby(text.split("\n"), key=lambda line: "\t" in line):
        table = add(holder, "table") if tabular else holder
        for line in lines:
            if tabular:
                row = add(table, "tr")
                for cell in line.split("\t"):
                    add(add(row, "td"), "p", cell)
            else:
                add(holder, "p", line)


def write_footnotes(lines: Sequence[Element], notes: Iterable[Footnote], eid: str) -> None:
    """Each note goes after the words that call it, or else at the end of the last line."""
    for number, note in enumerate(notes, 1):
        line = next((each for each in lines if note.after and note.after in (each.text or "")), lines[-1])
        element = add(line, "authorialNote", eId=f"{eid}__fn_{number}", marker=note.marker, placement="bottom")
        mark(element, after=note.after)
        add(element, "p", note.text)
        before, called, rest = (line.text or "").partition(note.after or "\0")
        if called and rest:
            line.insert(0, element)
            line.text, element.tail = before + called, rest


def own_text(element: Element) -> str:
    return (element.text or "") + "".join(child.tail or "" for child in element) if len(element) else element.text or ""


def read_blocks(holder: Element) -> str:
    lines = []
    for block in holder:
        if block.tag == f"{AKN}table":
            lines += ["\t".join(own_text(cell[0]) for cell in row) for row in block]
        else:
            lines.append(own_text(block))
    return "\n".join(lines)


def read_footnotes(holders: Iterable[Element]) -> tuple[Footnote, ...]:
    notes = [note for holder in holders for note in holder.iter(f"{AKN}authorialNote")]
    notes.sort(key=lambda note: int(re.sub(r".*_", "", note.get("eId", "0"))))
    return tuple(Footnote(note.get("marker", ""), note[0].text or "", note.get(f"{OWN}after", "")) for note in notes)


def serialise(top: Element) -> bytes:
    """One structural element to a line, so that git shows small changes. Mixed content is left alone."""
    for element in top.iter():
        if len(element) and element.tag not in _MIXED:
            element.text = "\n"
            for child in element:
                child.tail = "\n"
    return etree.tostring(top, xml_declaration=True, encoding="utf-8") + b"\n"


_MIXED = {AKN + tag for tag in ("p", "mod", "heading", "authorialNote", "tr", "td", "content", "intro", "wrapUp")}
