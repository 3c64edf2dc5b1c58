"""A document's languages linked paragraph by paragraph, as JSON and as TMX 1.4."""

from collections.abc import Iterable, Sequence
from typing import Any

from lxml import etree

from ...corpus.model.document import Document
from .features import learn
from .linking import Segment, align, linked_texts
from .segments import segments

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
Pair = tuple[Sequence[Segment], Sequence[Segment]]


def corpus_terms(pairs: Iterable[Pair]) -> dict[str, str]:
    """Terms learnt from every text that is held in both languages."""
    return learn(each for left, right in pairs for each in linked_texts(left, right, align(left, right, {})))


def pair_up(one: Document, other: Document, background: Sequence[tuple[Document, Document]]) -> list[dict[str, Any]]:
    """Each link with its passages, lines and confidence. `background` holds the pairs to learn terms from."""
    sides = segments(one), segments(other)
    terms = corpus_terms((segments(left), segments(right)) for left, right in background)
    found = []
    for link in align(*sides, terms):
        parts = {
            document.lang: [side[at] for at in places]
            for document, side, places in zip((one, other), sides, (link.left, link.right), strict=True)
        }
        found.append(
            {
                "type": f"{len(link.left)}:{len(link.right)}",
                "confidence": link.confidence,
                "ref": next((each.ref for run in parts.values() for each in run if each.ref), None),
                "texts": {lang: "\n".join(each.text for each in run) or None for lang, run in parts.items()},
                "lines": {lang: [each.line for each in run] for lang, run in parts.items()},
            }
        )
    return found


def to_tmx(links: Sequence[dict[str, Any]], symbol: str, source_lang: str, version: str) -> bytes:
    """Linked passages as translation units; unmatched ones are no use to a translator and are left out."""
    top = etree.Element("tmx", version="1.4")
    header = {"creationtool": "inforce", "creationtoolversion": version, "segtype": "paragraph", "o-tmf": "Akoma Ntoso"}
    etree.SubElement(top, "header", header, adminlang="en", srclang=source_lang, datatype="plaintext")
    body = etree.SubElement(top, "body")
    for number, link in enumerate((each for each in links if all(each["texts"].values())), 1):
        unit = etree.SubElement(body, "tu", tuid=str(number))
        for name, value in (("x-document", symbol), ("x-ref", link["ref"]), ("x-confidence", link["confidence"])):
            if value is not None:
                etree.SubElement(unit, "prop", type=name).text = str(value)
        for lang, text in link["texts"].items():
            etree.SubElement(etree.SubElement(unit, "tuv", {_XML_LANG: lang}), "seg").text = text
    return etree.tostring(top, xml_declaration=True, encoding="utf-8", pretty_print=True)
