"""Dead links and sizes of a built site. As a program, `python site_check.py DIR` fails on either."""

import posixpath
import re
import statistics
import sys
from collections import Counter
from functools import lru_cache
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

from lxml import etree

MOST_BYTES, MOST_MEDIAN = 150_000_000, 300_000
ATOM = {"a": "http://www.w3.org/2005/Atom"}

# Every page is written by templates that quote attributes and escape text, so patterns will do, at a tenth of the time.
_ADDRESS = re.compile(r' (?:href|src|action)="([^"]*)"| content="0; ?url=([^"]*)"')
_ID = re.compile(r' id="([^"]*)"')
_LOADED = re.compile(r'<(?:script|img)[^>]* src="([^"]*)"|<link rel="stylesheet" href="([^"]*)"')
_SCRIPT = re.compile(r"<script>.*?</script>", re.S)
_UNIT = re.compile(r"(?:[^/]+/){4}(?:index|\d{4}-\d\d-\d\d)\.html")


def names_in(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def _found(pattern: re.Pattern[str], markup: str) -> set[str]:
    return {unescape(one or other) for one, other in set(pattern.findall(markup))} - {"data:,"}


def _feed_addresses(path: Path) -> set[str]:
    feed = etree.parse(path)
    content = "".join(feed.xpath("//a:content/text()", namespaces=ATOM))
    return set(feed.xpath("//a:link/@href", namespaces=ATOM)) | _found(_ADDRESS, content)


@lru_cache(maxsize=100_000)
def _resolved(home: str, address: str) -> tuple[str | None, str]:
    """The file, which is empty for the page itself and None for one elsewhere, and the anchor."""
    url = urlsplit(address)
    if url.scheme or address.startswith("/"):
        return None, ""
    return url.path and posixpath.normpath(posixpath.join(home, unquote(url.path))), unquote(url.fragment)


def dead_links(folder: Path) -> list[str]:
    """Each link of a page or feed that is not relative or leads to no file or anchor."""
    names, anchors, links, faults = names_in(folder), {}, {}, []
    for name in sorted(names):
        if name.endswith(".html"):
            markup = _SCRIPT.sub("", (folder / name).read_text("utf-8"))
            anchors[name], links[name] = set(map(unescape, _ID.findall(markup))), _found(_ADDRESS, markup)
        elif name.endswith(".xml"):
            links[name] = _feed_addresses(folder / name)
    for name, addresses in links.items():
        for address in sorted(addresses):
            target, anchor = _resolved(posixpath.dirname(name), address)
            target = name if target == "" else target
            if target not in names or (anchor and anchor not in anchors.get(target, ())):
                faults.append(f"{name}: {address}")
    return faults


def doubled_ids(folder: Path) -> list[str]:
    """Only two texts that claim one address give cause for one."""
    ids = (
        (name, Counter(_ID.findall((folder / name).read_text("utf-8"))))
        for name in names_in(folder)
        if name.endswith(".html")
    )
    return sorted(f"{name}: {each}" for name, counts in ids for each, count in counts.items() if count > 1)


def page_weights(folder: Path) -> list[int]:
    """The bytes of each regulation's page, with the scripts, styles and pictures that it names."""
    weights = []
    for name in filter(_UNIT.fullmatch, names_in(folder)):
        markup = (folder / name).read_text("utf-8")
        if 'id="onward"' not in markup:
            loaded = {_resolved(posixpath.dirname(name), each)[0] for each in _found(_LOADED, markup)}
            weights.append(sum((folder / each).stat().st_size for each in (name, *loaded)))
    return weights


def main(folder: Path) -> int:
    dead = dead_links(folder)
    print(*dead[:50], f"{len(dead)} dead links", sep="\n")
    if dead:
        return 1
    size, weights = sum((folder / name).stat().st_size for name in names_in(folder)), page_weights(folder)
    median = statistics.median(weights)
    print(f"{size / 1e6:.1f} MB in all; {median / 1e3:.0f} KB in the median for {len(weights)} pages of regulations")
    return int(size > MOST_BYTES or median >= MOST_MEDIAN)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
