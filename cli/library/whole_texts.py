"""Work on whole texts: aligning, comparing and verifying them."""

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...align.changes.editions import amendment_trees, as_tree, compare_trees, passage_tree, sort_noise
from ...align.copies.borrowing import borrow_numbers
from ...align.copies.merge import merge
from ...align.copies.ranking import best_first
from ...align.passages.bitext import pair_up
from ...corpus.akn.documents import from_xml
from ...corpus.index.queries import Index, check_language
from ...corpus.languages.listing import LANGUAGE_NAMES, LANGUAGES
from ...corpus.model.addresses import ANNEX, PREAMBLE, division_of, place_in
from ...corpus.model.answer import Json, walk
from ...corpus.model.citation import Citation, parse_ref
from ...corpus.model.consolidation import Consolidation
from ...corpus.model.document import Document
from ...corpus.model.errors import InforceError
from ...corpus.model.instruments import KNOWN, Instruments
from ...corpus.model.numbers import rank
from ...corpus.store.folder import read_settings
from ...corpus.store.paths import SETTINGS, XML
from ...corpus.store.snapshot import Snapshot
from ...corpus.store.sources import Source
from ...corpus.text.dates import spell_date
from ...corpus.text.titles import instrument_in
from ...ingest.documents.base_text import read_edition
from ...ingest.documents.source_file import blocks_of, read_source
from .inputs import load

_BACKGROUND = 12  # resolutions to learn terms from


def _document(files: Snapshot, name: str) -> Document:
    return from_xml(files.read(f"{XML}/{name}"), name)


def version_of(files: Snapshot, record: Json, lang: str) -> Document | None:
    """The best copy of a document in one language."""
    name = next((copy["xml"] for copy in record["copies"] if copy["lang"] == lang), None)
    return _document(files, name) if name else None


def align(files: Snapshot, index: Index, symbol: str, first: str, second: str) -> list[Json]:
    langs = check_language(first), check_language(second)
    if langs[0] == langs[1]:
        raise InforceError(f"name two different languages, like --langs {','.join(LANGUAGES[:2])}")
    acts = (
        [each for each in index.records("other") if each["number"] and each["number"] == symbol.split()[-1:][0]]
        if symbol.strip()
        else []
    )
    record = acts[0] if acts else index.resolution(symbol)
    one, other = (version_of(files, record, lang) for lang in langs)
    if not one or not other:
        missing = LANGUAGE_NAMES[langs[bool(one)]]
        raise InforceError(f"{symbol} is not held in {missing}; its languages are: {', '.join(record['languages'])}")
    background = [(one, other)]
    for each in index.records("resolution"):
        if each != record and set(langs) <= set(each["languages"]) and len(background) < _BACKGROUND:
            left, right = (version_of(files, each, lang) for lang in langs)
            background += [(left, right)] if left and right else []
    return pair_up(one, other, background)


class _Text(NamedTuple):
    """One side of a comparison."""

    name: str
    documents: list[Document]
    source: Source | None = None


def refuse_missing_file(typed: str) -> None:
    if not Path(typed).is_file() and (re.search(r"[/\\]|\.[A-Za-z]{2,4}$", typed) or Path(typed).is_dir()):
        raise InforceError(f"there is no file {typed}")


def _file(path: Path, instruments: Instruments) -> _Text:
    source = load(path)
    return _Text(path.name, read_source(source, instruments), source)


def _text(files: Snapshot, index: Index, typed: str) -> _Text:
    if Path(typed).is_file():
        return _file(Path(typed), _instruments(files))
    record = index.resolution(typed)
    copies = [copy for copy in record["copies"] if copy["lang"] in LANGUAGE_NAMES]
    return _Text(record["symbol"], [_document(files, copy["xml"]) for copy in copies])


def _instruments(files: Snapshot) -> Instruments:
    return read_settings(files.settings, files.folder / SETTINGS)


def _trees(text: _Text, merged: Consolidation, lang: str) -> list[Json]:
    """Resolutions as their preamble, instructions and quoted provisions; a text of regulations as those; else passages."""
    documents = [each for each in text.documents if each.kind == "resolution"] or text.documents
    chosen = [each for each in documents if each.lang == lang] or documents
    chosen = list({each.symbol or each.line: each for each in reversed(best_first(chosen))}.values())
    own = chosen[0].lang
    if not merged.resolutions and text.source:
        with suppress(InforceError):  # it has no regulations, so its passages are compared
            edition = read_edition(blocks_of(text.source), text.name, guess="?")
            return [as_tree(chapter, Citation(), edition.language.code) for chapter in edition.chapters]
    amending = {each.symbol for each in merged.amendments}
    passages = [
        passage
        for each in sorted(chosen, key=lambda each: each.line)
        for passage in (each.preamble if each.symbol in amending else each.passages())
        if passage.role != "cover"
    ]
    return [passage_tree("Text", passages, own), *(amendment_trees(merged.amendments, own) if amending else ())]


def _place(entry: Json) -> tuple[bool, tuple[int, int], tuple[int, int]]:
    """In the order of the instrument, whichever annex quotes it; preambles and instructions come last."""
    ref = entry["regulation"]
    division = division_of(ref)
    return ref == division, rank(division, True), rank(place_in(ref, division)[1:])


def compare(files: Snapshot, index: Index, first: str, second: str, lang: str) -> Json:
    """Two resolutions that are held, or one and a file."""
    return _compare([_text(files, index, typed) for typed in (first, second)], lang)


def compare_files(folder: Path, first: Path, second: Path, lang: str) -> Json:
    """These need no corpus; where there is one, its instruments are known."""
    path = folder / SETTINGS
    known = read_settings(path.read_text("utf-8", "replace"), path) if path.is_file() else KNOWN
    return _compare([_file(each, known) for each in (first, second)], lang)


def _compare(texts: list[_Text], lang: str) -> Json:
    merged = [merge(text.documents) for text in texts]
    borrow_numbers([*merged[0].amendments, *merged[1].amendments])
    held = [{each.lang for each in text.documents} for text in texts]
    lang = check_language(lang) if lang else next((each for each in LANGUAGE_NAMES if each in held[0] & held[1]), "en")
    found, old, new = compare_trees(*(_trees(text, each, lang) for text, each in zip(texts, merged, strict=True)))
    sort_noise(found, old, new)
    for entry in found:
        entry["by"] = [texts[1].name]
    found.sort(key=_place)
    return {
        "title": "Comparison",
        "from": texts[0].name,
        "to": texts[1].name,
        "lang": lang,
        "reach": None,
        "changes": found,
    }


def _covered(chapter: Json) -> list[Json]:
    """An edition that starts at the first unit stands for its whole division; an extract, for its parts or units."""
    first = next((each["num"] for each in walk(chapter) if each["kind"] in ("regulation", "form")), "1")
    whole = rank(first) in map(rank, ("1", "A-1", f"{ANNEX} I"))
    return [chapter] if whole else [each for each in chapter["children"] if each["kind"] != "paragraph"]


def _titled(index: Index, front: list[str], instruments: Instruments) -> str:
    """The instrument that an edition's title names, for choice one that is held."""
    named = [instrument_in(" ".join(front[at : at + 2]), instruments) for at in range(min(len(front), 30))]
    return next((name for name in named if name in index.reach), "") or next(filter(None, named[:2]), "")


def verify(files: Snapshot, index: Index, file: Path, on: str, chapter: str, instrument: str) -> Json:
    if not file.is_file():
        raise InforceError(f"there is no file {file}")
    known, opening = _instruments(files), chapter and parse_ref(chapter).chapter
    edition = read_edition(blocks_of(load(file)), file.name, opening, instruments=known, instrument=instrument.upper())
    lang = edition.language.code
    theirs = [tree for each in edition.chapters for tree in _covered(as_tree(each, Citation(), lang))]
    instrument = instrument or _titled(index, [block.text for block in edition.front], known)
    ours = [index.show(f"{instrument} {tree['ref']}".strip(), on, lang) for tree in theirs]
    if not any(answer["status"] == "in-force" for answer in ours):
        raise InforceError(
            f"{', '.join(tree['ref'] for tree in theirs[:5])} is not held for {on}, so there is nothing to verify against"
        )
    if any(answer["ref"] == PREAMBLE and not answer["kind"] for answer in ours):  # any extract may open with words
        theirs = [tree for tree in theirs if tree["ref"] != PREAMBLE]
    found, old, new = compare_trees([answer for answer in ours if answer["kind"]], theirs)
    sort_noise(found, old, new)
    for entry in found:
        if seat := old.get(entry["id"]):
            entry["by"], entry["warnings"] = list(filter(None, [seat.answer["worded_by"]])), seat.answer["warnings"]
        entry["line"] = new[entry["id"]].answer["line"] if entry["id"] in new else None
    title = f"{ours[0]['instrument']} {', '.join(tree['ref'] for tree in theirs)}"
    report = {"title": title, "from": f"our text on {spell_date(ours[0]['on'])}", "to": file.name, "lang": lang}
    return report | {"reach": ours[0]["reach"], "changes": found}
