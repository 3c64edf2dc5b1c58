"""The whole site, written from an index."""

import json
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from ...corpus.akn.documents import from_xml
from ...corpus.index.queries import Index
from ...corpus.languages.interface import OWN_NAMES, phrases
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.model.pictures import FOLDER, names_in, published
from ...corpus.model.symbols import slug
from ...corpus.ships.rewording import Reworded
from ...corpus.ships.ship import TYPES
from ...corpus.store.paths import XML
from ...corpus.store.pictures import held_picture
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.completeness import statement
from ...corpus.text.dates import parse_date, spell_date
from ..markup.pictures import fill_slots
from ..markup.rendering import environment, stylesheet
from . import scripts, search_data
from .chapter_pages import chapter_pages
from .chapters import Chapter, anchor, completeness_until, load_chapters, page_name
from .coverage import coverage
from .day_pages import day_pages, day_sheets, feeds
from .days import ChapterDay, calendar, chapter_days, redlines_among, section_ids
from .definitions import Definitions
from .forwarders import chapter_forwarders, days_aimed_at, not_found_page, retired_pages
from .frame import Page, Shelf
from .glossary import definitions_script, glossary_page
from .provision_html import Typesetter
from .resolution_pages import resolution_pages
from .ship_data import TYPES_SCRIPT, ship_files
from .site_folder import Output
from .term_links import TermLinks

_STATIC = Path(__file__).parent.parent / "static"
_LANGUAGE_LIST = "[/* languages */]"  # in a script, stands for the codes


class _Press:
    """Renders pages into the output."""

    def __init__(self, output: Output, index: Index, corpus: Snapshot) -> None:
        self.output, self.reach, self.corpus = output, index.reach, corpus
        self.words = {lang: phrases(lang) for lang in LANGUAGES}

    def picture(self, root: str, name: str) -> str | None:
        """The address of a picture, which is copied when first asked for; None if the corpus lacks it."""
        if published(name) not in self.output.written:
            if not (data := held_picture(name, self.corpus)):
                return None
            self.output.write(published(name), data)
        return root + published(name)

    def print(self, lang: str, page: Page, folder: str | None = None, **more: Any) -> None:
        name = f"{lang}/{page.name}" if folder is None else folder + page.name
        root = "../" * name.count("/")
        common: dict[str, Any] = {
            "lang": lang,
            "t": self.words[lang],
            "root": root,
            "base": f"{root}{lang}/",
            "name": page.name,
            "reach": self.reach,
        }
        common |= {"chapter": None, "version": None}
        helpers: dict[str, Any] = {
            "day": partial(spell_date, lang=lang),
            "statement": partial(statement, lang=lang, every=True),
            "slug": slug,
            "page_name": page_name,
            "anchor": anchor,
            "section_ids": section_ids,
            "own_names": OWN_NAMES,
        }
        helpers["chapter_name"] = lambda chapter: chapter.name(lang)
        html = environment().get_template(page.template).render(common | helpers | more | page.values)
        self.output.write(name, fill_slots(html, partial(self.picture, root), self.words[lang]))


def _print_changes(press: _Press, index: Index, changed: dict[str, list[ChapterDay]]) -> None:
    known, today = calendar(index), parse_date("today")
    registers = {name: index.gaps.register(name)["dated"] for name in index.reach}
    for lang in LANGUAGES:
        days = day_sheets(known, changed[lang], lang)
        for page in day_pages(days, registers, today, lang):
            press.print(lang, page)
        for name, feed in feeds(days, registers, today, lang):
            press.output.write(f"{lang}/{name}", feed)


def _keep_addresses(press: _Press, chapters: list[Chapter]) -> None:
    """Comes last, when it is known which pages of an earlier build this one lacks."""
    output = press.output
    for page in list(retired_pages(chapters, output.earlier, output.written)):
        for lang in (each for each in LANGUAGES if f"{each}/{page.name}" not in output.written):
            press.print(lang, page)
    press.print(LANGUAGES[0], not_found_page(chapters), "", every_language=press.words)


def build_site(index: Index, corpus: Snapshot, folder: Path, progress: Callable[[int, int], None]) -> Json:
    """Write the site. `progress` is told the steps done and the steps in all."""
    corpus.hold(XML, FOLDER)  # a build is too long to begin again if a commit takes a file away
    reworded = Reworded(corpus, index)  # first, so that a faulty correction leaves the folder as it was
    output, chapters, resolutions = Output(folder), load_chapters(index), index.records("resolution")
    shelf = Shelf(chapters, {name: index.records("moment", name) for name in index.reach})
    press, notes = _Press(output, index, corpus), defaultdict(list)
    for note in index.records("note"):
        notes[note["id"], note["ref"]].append(note)
    lacking = {name: completeness_until(index, name, Citation(), "", None) for name in index.reach}
    home = {"chapters": chapters, "lacking": lacking, "coverages": {each.folder: coverage(each) for each in chapters}}
    changed: dict[str, list[ChapterDay]] = defaultdict(list)
    aimed = days_aimed_at(index.records("instruction"))
    for lang, place in ((LANGUAGES[0], ""), *((each, None) for each in LANGUAGES)):
        press.print(lang, Page("index.html", "home.html", home), place)
    done, total = 0, len(LANGUAGES) * sum(len(each.versions) for each in chapters) + len(resolutions)
    definitions = Definitions(chapters)
    for chapter in chapters:
        own, reaching = definitions.of(chapter), definitions.reaching(chapter)
        terms = TermLinks(chapter, [*own, *reaching])
        for lang in LANGUAGES:
            typesetter = Typesetter(lang, notes, shelf.annexes(chapter.instrument), terms)
            press.print(lang, glossary_page(own, reaching, typesetter, chapter), chapter=chapter)
            output.write(f"data/{chapter.folder}/terms-{lang}.js", definitions_script(own, typesetter, chapter))
            pages = list(chapter_pages(shelf, chapter, typesetter))
            changed[lang] += chapter_days(chapter, shelf.moments[chapter.instrument], redlines_among(pages), lang)
            for page in pages + chapter_forwarders(chapter, aimed[chapter.instrument, chapter.number], pages):
                press.print(lang, page, chapter=chapter)
                done += page.template == "version.html"
                progress(done, total)
            output.write(f"data/{chapter.folder}/outline-{lang}.js", scripts.outline(chapter, lang))
        for name, script in ship_files(reworded, chapter):
            output.write(name, script)
        data = scripts.chapter_data(chapter)
        output.write(f"data/{chapter.folder}.js", data)
        output.write(f"data/search/{chapter.folder}.js", search_data.chapter_data(chapter))
        for name in names_in(data):
            press.picture("", name)
    for record in resolutions:
        steps = index.records("instruction", record["symbol"])
        for lang, page in resolution_pages(
            shelf, record, steps, lambda name: from_xml(corpus.read(f"{XML}/{name}"), name)
        ):
            press.print(lang, page)
        progress(done := done + 1, total)
    for lang in LANGUAGES:
        press.print(lang, Page("resolutions/index.html", "resolutions.html", {"resolutions": resolutions}))
        output.write(f"data/phrases-{lang}.js", scripts.interface(lang))
        press.print(lang, Page("ship.html", "ship.html", {"chapters": chapters, "types": TYPES}))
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
    return {"address": (folder / "index.html").resolve().as_uri(), "files": len(output.written), "bytes": output.size}
