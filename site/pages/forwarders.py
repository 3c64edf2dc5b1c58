"""Pages for addresses that another state of the corpus gave out. Where each leads follows from its name alone."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import combinations

from ...corpus.languages.interface import phrases
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.addresses import division_of
from ...corpus.model.answer import Json
from ...corpus.text.dates import shift
from .chapters import Chapter, page_name
from .frame import Page

_DAY = r"\d{4}-\d\d-\d\d"
_PERIOD = re.compile(rf"from-({_DAY})\.html|({_DAY})-to-{_DAY}\.html")
_UNIT_VERSION = re.compile(rf"([^/]+)/({_DAY})\.html")


def days_aimed_at(steps: Iterable[Json]) -> dict[tuple[str, str], set[str]]:
    """By instrument and chapter, the days of the instructions for it. One that changes nothing here may in a smaller corpus."""
    days = defaultdict(set)
    for step in (each for each in steps if each["in_force"]):
        for ref in step["targets"] + step["refs"]:
            days[step["instrument"], division_of(ref)].add(step["in_force"])
    return days


def possible_names(chapter: Chapter, aimed: Iterable[str]) -> list[str]:
    """The name of every period that the chapter could have in a part of the corpus, and of the redlines between them."""
    ends = (shift(version.until, 1) for version in chapter.versions if version.until)
    days = sorted({*(version.since for version in chapter.versions), *ends, *aimed})
    closed = [f"{since}-to-{shift(end, -1)}.html" for since, end in combinations(days, 2)]
    return [*closed, *(f"from-{day}.html" for day in days), *(f"changes-{day}.html" for day in days[1:])]


def _moved(chapter: Chapter, name: str, target: str, day: str, same: bool) -> Page:
    """`same` is whether the version that the name stood for still begins on that day."""
    values = {"chapter": chapter.nameplate, "target": target, "first": day, "same": same}
    return Page(f"{chapter.folder}/{name}", "moved.html", values)


def _gone(name: str, instead: str, day: str | None = None) -> Page:
    """With a `day`, `instead` is the same chapter or unit, and can answer for any other day that is asked."""
    return Page(name, "gone.html", {"instead": instead, "first": day})


def forwarder(chapter: Chapter, name: str) -> Page:
    """What stands at a name in a chapter's folder for which it has no page."""
    path, overview = f"{chapter.folder}/{name}", f"{chapter.folder}/index.html"
    if found := _PERIOD.fullmatch(name):
        day = found[1] or found[2]
        if version := chapter.on(day):
            return _moved(chapter, name, page_name(version), day, version.since == day)
        return _gone(path, overview, day)
    if found := _UNIT_VERSION.fullmatch(name):
        folder, day = found.groups()
        for unit in (each for each in chapter.units.values() if each.folder == folder):
            if unit.on(day):
                return _moved(chapter, name, posixpath.basename(unit.page(day)), day, False)
            return _gone(path, f"{chapter.folder}/{folder}/index.html", day)
    return _gone(path, overview)


def chapter_forwarders(chapter: Chapter, aimed: Iterable[str], taken: Container[str]) -> list[Page]:
    """Those that every build writes beside the chapter's pages, whose names are `taken`."""
    names = (name for name in possible_names(chapter, aimed) if f"{chapter.folder}/{name}" not in taken)
    pages = (forwarder(chapter, name) for name in names)
    return [page._replace(values={"chapter": chapter.nameplate} | page.values) for page in pages]


def retired_pages(chapters: Sequence[Chapter], earlier: Iterable[str], written: Container[str]) -> Iterator[Page]:
    """One for each page of an earlier build that this one has not written. Names are from the top of the site."""
    by_folder = {chapter.folder: chapter for chapter in chapters}
    stale = (each.partition("/") for each in earlier if each.endswith(".html") and each not in written)
    for name in sorted({name for lang, _, name in stale if lang in LANGUAGES}):
        steps = name.split("/")
        if chapter := by_folder.get("/".join(steps[:2])):
            yield forwarder(chapter, "/".join(steps[2:]))
        else:
            listing = f"{steps[0]}/index.html"
            yield _gone(name, listing if f"{LANGUAGES[0]}/{listing}" in written else "index.html")


def not_found_page(chapters: Sequence[Chapter]) -> Page:
    """`404.html`, which does by script what `forwarder` does, for an address that was never written into this folder."""
    known = {
        chapter.folder: {
            "starts": [version.since for version in chapter.versions],
            "units": [unit.folder for unit in chapter.units.values()],
        }
        for chapter in chapters
    }
    return Page(
        "404.html", "not_found.html", {"known": known, "every_language": {lang: phrases(lang) for lang in LANGUAGES}}
    )
