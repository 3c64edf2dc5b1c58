"""The whole site, written from an index."""

import json
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from ...corpus.index.queries import Index
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.model.pictures import FOLDER
from ...corpus.ships.rewording import Reworded
from ...corpus.ships.ship import TYPES
from ...corpus.store.paths import XML
from ...corpus.store.pictures import held_picture
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.dates import parse_date
from ..markup.rendering import stylesheet
from . import scripts, search_data
from .chapter_pages import chapter_pages
from .chapters import Chapter, completeness_until, load_chapters
from .coverage import coverage
from .day_pages import day_pages, day_sheets, feeds
from .days import ChapterDay, calendar
from .definitions import Definition, Definitions
from .fingerprints import Deferred, fingerprint, forget_rows
from .forwarders import chapter_forwarders, days_aimed_at, not_found_page, retired_pages
from .frame import Page, Shelf
from .glossary import definitions_script, glossary_page
from .press import Press
from .print_page import print_page
from .provision_html import Notes, notes_on
from .resolution_pages import resolution_pages
from .ship_data import TYPES_SCRIPT, ship_files
from .site_folder import Output
from .term_links import TermLinks
from .workshop import Workshop

_STATIC = Path(__file__).parent.parent / "static"
_LANGUAGE_LIST = "[/* languages */]"  # in a script, stands for the codes


def _notes(index: Index, instrument: str) -> Notes:
    notes = defaultdict(list)
    for note in (each for each in index.records("note") if each["instrument"] == instrument):
        notes[note["id"]].append(note)
    return dict(notes)


def _print_whole(
    press: Press, chapter: Chapter, own: list[Definition], reaching: list[Definition], notes: Notes
) -> None:
    """The files that hold all of a chapter."""
    printing, searching = (
        press.output.memo(f"{chapter.folder} {each}", fingerprint(chapter)) for each in ("print", "search")
    )
    for lang in LANGUAGES:
        press.print(lang, print_page(chapter, lang, printing))
        press.print(lang, glossary_page(chapter, own, reaching, notes, lang))
        press.script(f"data/{chapter.folder}/terms-{lang}.js", Deferred(definitions_script, chapter, own, notes, lang))
        press.script(f"data/{chapter.folder}/outline-{lang}.js", Deferred(scripts.outline, chapter, lang))
    press.script(f"data/{chapter.folder}.js", Deferred(scripts.chapter_data, chapter), pictured=True)
    press.script(f"data/search/{chapter.folder}.js", Deferred(search_data.chapter_data, chapter, searching))


def _print_changes(press: Press, index: Index, changed: dict[str, list[ChapterDay]]) -> None:
    known, today = calendar(index), parse_date("today")
    registers = {name: index.gaps.register(name)["dated"] for name in index.reach}
    for lang in LANGUAGES:
        days = day_sheets(known, changed[lang], lang)
        for page in day_pages(days, registers, today, lang):
            press.print(lang, page)
        for name, feed in feeds(days, registers, today, lang):
            press.output.write(f"{lang}/{name}", feed)


def _keep_addresses(press: Press, chapters: list[Chapter]) -> None:
    """Comes last, when it is known which pages of an earlier build this one lacks."""
    output = press.output
    for page in list(retired_pages(chapters, output.earlier, output.written)):
        for lang in (each for each in LANGUAGES if f"{each}/{page.name}" not in output.written):
            press.print(lang, page)
    press.print(LANGUAGES[0], not_found_page(chapters), "")


def build_site(index: Index, corpus: Snapshot, folder: Path, progress: Callable[[int, int], None]) -> Json:
    """Write what the folder lacks of the site. `progress` is told the steps done and the steps in all."""
    try:
        return _build(index, corpus, folder, progress)
    finally:
        forget_rows()


def _build(index: Index, corpus: Snapshot, folder: Path, progress: Callable[[int, int], None]) -> Json:
    corpus.hold(XML, FOLDER)  # a build is too long to begin again if a commit takes a file away
    reworded = Reworded(corpus, index)  # first, so that a faulty correction leaves the folder as it was
    output, chapters, resolutions = Output(folder), load_chapters(index), index.records("resolution")
    shelf = Shelf(chapters, {name: index.records("moment", name) for name in index.reach})
    press = Press(output, index.reach, lambda name: held_picture(name, corpus))
    lacking = {name: completeness_until(index, name, Citation(), "", None) for name in index.reach}
    coverages = {each.folder: coverage(each) for each in chapters}
    spines = [each.spine for each in chapters]
    home = {"chapters": spines, "lacking": lacking, "coverages": coverages, "reach": index.reach}
    changed: dict[str, list[ChapterDay]] = defaultdict(list)
    aimed = days_aimed_at(index.records("instruction"))
    for lang, place in ((LANGUAGES[0], ""), *((each, None) for each in LANGUAGES)):
        press.print(lang, Page("index.html", "home.html", home), place)
    done, total = 0, len(LANGUAGES) * sum(len(each.versions) for each in chapters) + len(resolutions)
    definitions, guidance = Definitions(chapters, output.memo), {name: _notes(index, name) for name in index.reach}
    for chapter in chapters:
        own, reaching = definitions.of(chapter), definitions.reaching(chapter)
        notes, terms = notes_on(chapter.rows, guidance[chapter.instrument]), TermLinks(chapter, [*own, *reaching])
        taken = set()
        for lang, page in chapter_pages(Workshop(shelf, chapter, notes, terms, output.memo(chapter.folder)), changed):
            press.print(lang, page)
            taken.add(page.name)
            progress(done := done + (page.template == "version.html"), total)
        for page in chapter_forwarders(chapter, aimed[chapter.instrument, chapter.number], taken):
            for lang in LANGUAGES:
                press.print(lang, page)
        _print_whole(press, chapter, own, reaching, notes)
        for name, script in ship_files(reworded, chapter, output.memo):
            press.script(name, script)
    for record in resolutions:
        steps = index.records("instruction", record["symbol"])
        for lang, page in resolution_pages(shelf, record, steps, lambda name: corpus.read(f"{XML}/{name}")):
            press.print(lang, page)
        progress(done := done + 1, total)
    for lang in LANGUAGES:
        press.print(lang, Page("resolutions/index.html", "resolutions.html", {"resolutions": resolutions}))
        output.write(f"data/phrases-{lang}.js", scripts.interface(lang))
        press.print(lang, Page("ship.html", "ship.html", {"chapters": spines, "types": TYPES}))
        press.print(lang, Page("search.html", "search.html", {}))
    _print_changes(press, index, changed)
    output.write("data/ships/types.js", TYPES_SCRIPT)
    output.write("data/catalogue.js", scripts.catalogue(chapters, output.written, lacking))
    output.write("data/search.js", search_data.tables(index))
    output.write("data/simplified.js", scripts.script_table(chapters))
    for path in sorted(_STATIC.glob("*.js")):
        output.write(f"assets/{path.name}", path.read_text("utf-8").replace(_LANGUAGE_LIST, json.dumps(LANGUAGES)))
    sheets = sorted(path.name for path in _STATIC.glob("site-*.css"))
    output.write("assets/site.css", str(stylesheet("site.css", *sheets)))
    _keep_addresses(press, chapters)
    output.finish()
    counts = {"files": len(output.written), "bytes": output.size, "written": output.changed}
    return {
        "address": (folder / "index.html").resolve().as_uri(),
        **counts,
        "unchanged": len(output.written) - output.changed,
    }
