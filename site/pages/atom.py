"""Atom feeds (RFC 4287). Links are relative to the feed's own address, since a site can be put anywhere."""

import re
from collections.abc import Sequence
from typing import NamedTuple
from uuid import NAMESPACE_URL, uuid5

from lxml import etree

_ATOM = "http://www.w3.org/2005/Atom"
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Entry(NamedTuple):
    key: str  # tells it from the feed's other entries, whatever becomes of its content
    title: str
    updated: str  # a day
    link: str
    html: str


class Feed(NamedTuple):
    file: str
    page: str
    title: str
    subtitle: str
    updated: str
    entries: Sequence[Entry]


def _add(parent: etree._Element, tag: str, text: str = "", **attributes: str) -> etree._Element:
    element = etree.SubElement(parent, f"{{{_ATOM}}}{tag}", attributes)
    element.text = _NOT_XML.sub("\ufffd", text) or None
    return element


def _head(parent: etree._Element, key: str, title: str, day: str, link: str) -> None:
    _add(parent, "id", uuid5(NAMESPACE_URL, f"inforce:{key}").urn)
    _add(parent, "title", title)
    _add(parent, "updated", f"{day}T00:00:00Z")
    _add(parent, "link", rel="alternate", type="text/html", href=link)


def atom(feed: Feed, lang: str) -> bytes:
    root = etree.Element(f"{{{_ATOM}}}feed", {_XML_LANG: lang}, nsmap={None: _ATOM})  # type: ignore[dict-item]
    _head(root, f"{lang}/{feed.file}", feed.title, feed.updated, feed.page)
    _add(root, "link", rel="self", type="application/atom+xml", href=feed.file)
    _add(root, "subtitle", feed.subtitle)
    _add(_add(root, "author"), "name", "inforce")
    for each in feed.entries:
        entry = _add(root, "entry")
        _head(entry, f"{lang}/{feed.file}/{each.key}", each.title, each.updated, each.link)
        _add(entry, "content", each.html, type="html")
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)
