"""The Python API. Its methods mirror the commands and return plain lists and dictionaries."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from ...corpus.index.queries import Index
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.store.paths import corpus_folder, require_corpus
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.dates import parse_date
from .collector import no_collector
from .reader import Reader

if TYPE_CHECKING:
    from ...corpus.index.review import Review
    from .particulars import Particulars

_T = TypeVar("_T")


def _quiet(message: str) -> None:
    """Progress that nobody asked for."""


def _sifted(report: Json, noise: bool) -> Json:
    kept = [entry for entry in report["changes"] if noise or not entry["noise"]]
    return report | {"changes": kept, "noise": len(report["changes"]) - len(kept)}


class Corpus:
    """A corpus folder: `folder`, else $INFORCE_CORPUS, else ./inforce-data. Bad input raises `InforceError`."""

    def __init__(self, folder: str | Path | None = None, progress: Callable[[str], None] = _quiet) -> None:
        self.folder = corpus_folder(folder)
        self._progress = progress
        self._reader = Reader(self.folder)

    def _ask(self, question: Callable[[Index], _T]) -> _T:
        return self._reader.ask(lambda files, index: question(index))

    def consistently(self, work: Callable[[], _T]) -> _T:
        """Call `work`, in which all questions to this corpus meet one state. It is called again if a commit takes that away."""
        return self._reader.consistently(work)

    def close(self) -> None:
        """Let go of the index. The next question opens it again."""
        self._reader.close()

    def picture(self, name: str) -> bytes | None:
        """The file that a mark in wording names, if it is held."""
        from ...corpus.store.pictures import held_picture

        return self._reader.ask(lambda files, index: held_picture(name, files))

    def ingest(
        self,
        *paths: str | Path,
        base_on: str = "",
        chapter: str = "",
        instrument: str = "",
        encoding: str = "",
        ocr: bool = False,
    ) -> Json:
        """Add files or folders. With `base_on`, they are original or consolidated texts in force from that day.

        With `ocr`, every page of a PDF is recognised, whatever its text layer.
        """
        from ...corpus.model.citation import parse_ref
        from .pipeline import ingest

        if not paths:
            raise InforceError("name at least one file or folder to ingest")
        if (chapter or instrument) and not base_on:
            raise InforceError("a chapter or an instrument can be given only for a base text; add --base --on DATE")
        options = {"base_on": base_on and parse_date(base_on), "chapter": chapter and parse_ref(chapter).chapter}
        self.close()
        report = ingest(
            self.folder,
            [Path(path) for path in paths],
            self._progress,
            instrument=instrument.upper(),
            encoding=encoding,
            ocr=ocr,
            **options,
        )
        return report | self.consistently(self._totals)

    def remove(self, file: str | Path) -> Json:
        """Take a source out of the corpus."""
        from .pipeline import remove

        require_corpus(self.folder)
        self.close()
        return {"removed": remove(self.folder, str(file), self._progress)} | self.consistently(self._totals)

    def rebuild(self) -> Json:
        """Read all sources again."""
        from .pipeline import rebuild

        require_corpus(self.folder)
        self.close()
        return rebuild(self.folder, self._progress) | self.consistently(self._totals)

    def _totals(self) -> Json:
        outcomes: dict[str, Any] = {}
        for step in self._ask(lambda index: index.records("instruction")):
            if not step["resolution"].startswith("BASE"):
                outcomes[step["outcome"]] = outcomes.get(step["outcome"], 0) + 1
        return {"resolutions": len(self.resolutions()), "instructions": outcomes, "findings": self._open_findings()}

    def resolutions(self) -> list[Json]:
        """The resolutions held, oldest first."""
        return self._ask(lambda index: index.records("resolution"))

    def missing(self, ref: str = "", on: str = "") -> list[Json]:
        """The amendments that are not held, or only partly: all, or those that could bear on a provision or a day."""
        return self._ask(lambda index: index.missing(ref, str(on)))

    def registers(self, ref: str = "") -> dict[str, str]:
        """The date of the register of each instrument held, or of a reference's; empty where there is none."""
        return self._ask(lambda index: {name: index.gaps.register(name)["dated"] for name, _ in index.sought(ref)})

    def others(self) -> list[Json]:
        """The national acts, guidance and base texts held."""
        return self._ask(lambda index: index.records("other"))

    def show(self, ref: str, on: str = "today", lang: str = "en", beside: str = "", notes: bool = False) -> Json:
        """The wording of any provision on a day; `beside` adds a second language under "with"."""

        def question(index: Index) -> Json:
            answer = index.show(ref, str(on), lang)
            if notes:
                index.attach_notes(answer)
            if beside:
                answer["with"] = index.show(ref, str(on), beside)
            return answer

        return self._ask(question)

    def applies(
        self,
        ref: str = "",
        ship: "Particulars | None" = None,
        on: str = "today",
        lang: str = "en",
        **particulars: object,
    ) -> list[Json]:
        """A verdict on each regulation for one ship, given as a TOML file, a mapping, keywords, or keywords over either."""
        rows: list[Json] = self.survey(ref, ship, on, lang, **particulars)["rows"]
        return rows

    def survey(
        self,
        ref: str = "",
        ship: "Particulars | None" = None,
        on: str = "today",
        lang: str = "en",
        **particulars: object,
    ) -> Json:
        """The "rows" of `applies`, with the ship as it was understood and what is missing from the text."""
        from .applying import survey
        from .particulars import ship_of

        vessel = ship_of(ship, particulars)
        with no_collector():
            return self._reader.ask(lambda files, index: survey(files, index, ref, vessel, str(on), lang))

    def rule_book(self, survey: Json) -> Json:
        """An answer of `survey`, with the governing wording in full under "sections"."""
        from .rule_book import rule_book

        return self._ask(lambda index: rule_book(index, survey))

    def history(self, ref: str, on: str = "today", lang: str = "en") -> list[Json]:
        """Every version of the provision that bore this number on that day, oldest first."""
        from ...corpus.index.periods import history

        return self._ask(lambda index: history(index, ref, str(on), lang))

    def align(self, symbol: str, first: str = "en", second: str = LANGUAGES[1]) -> list[Json]:
        """A resolution or a national act in two languages, linked paragraph by paragraph."""
        from .whole_texts import align

        return self._reader.ask(lambda files, index: align(files, index, symbol, first, second))

    def diff(
        self,
        ref: str = "",
        start: str = "",
        end: str = "",
        by: str = "",
        lang: str = "en",
        noise: bool = False,
        ship: "Particulars | None" = None,
    ) -> Json:
        """What changed from `start` to `end`, each a date or a resolution, or `by` one resolution; listed under "changes".

        With `ship`, only the changes that reach that ship, or may.
        """
        from ...align.changes.timediff import diff

        def question(files: Snapshot, index: Index) -> Json:
            report = _sifted(diff(index, ref, str(start), str(end), by, lang), noise or ship is not None)
            if ship is None:
                return report
            from .particulars import ship_of
            from .ship_changes import reaching

            return _sifted(reaching(files, index, report, ship_of(ship, {})), noise)

        return self._reader.ask(question)

    def compare(self, first: str | Path, second: str | Path, lang: str = "", noise: bool = False) -> Json:
        """Two resolutions or files against each other; listed under "changes". Files need no corpus."""
        from .whole_texts import compare, compare_files, refuse_missing_file

        if Path(first).is_file() and Path(second).is_file():
            return _sifted(compare_files(self.folder, Path(first), Path(second), lang), noise)
        for typed in (first, second):
            refuse_missing_file(str(typed))
        return _sifted(
            self._reader.ask(lambda files, index: compare(files, index, str(first), str(second), lang)), noise
        )

    def verify(self, file: str | Path, on: str, chapter: str = "", instrument: str = "", noise: bool = False) -> Json:
        """Our text against an outside consolidation; listed under "changes", where "deleted" is missing from the file."""
        from .whole_texts import verify

        with no_collector():
            report = self._reader.ask(
                lambda files, index: verify(files, index, Path(file), str(on), chapter, instrument)
            )
        return _sifted(report, noise)

    def search(self, words: str, on: str = "today", lang: str = "", every: bool = False, limit: int = 20) -> list[Json]:
        """Provisions that the words cite, then those that hold them, best first: on a day, or in `every` version.

        A `limit` of 0 is none.
        """
        from ...corpus.index.search import Search

        return self._ask(lambda index: Search(index, words, str(on), lang, every).hits(limit))

    def search_report(
        self, words: str, on: str = "today", lang: str = "", every: bool = False, limit: int = 20
    ) -> Json:
        """The `hits` of `search` and their `total`; cited `resolutions`; `absent` citations; and `unread` languages."""
        from ...corpus.index.search import Search

        return self._ask(lambda index: Search(index, words, str(on), lang, every).report(limit))

    def completeness(self, on: str = "today") -> dict[str, Json]:
        """For each instrument held, the `missing` and `register` of all of it on a day."""
        from ...corpus.model.citation import Citation

        day = parse_date(str(on))
        return self._ask(lambda index: {name: index.completeness(name, Citation(), day) for name in index.reach})

    def export(self, folder: str | Path, on: str = "today") -> list[Json]:
        """Write the text in force as Akoma Ntoso, one file for each instrument and language."""
        from .exports import export

        return self._reader.ask(lambda files, index: export(files, index, Path(folder), str(on)))

    def as_xml(self, answers: list[Json], lang: str = "en") -> bytes:
        """Answers of `show` for one instrument and day, as one Akoma Ntoso document."""
        from .exports import extract

        return self._reader.ask(lambda files, index: extract(files, index, answers, lang))

    def site(self, folder: str | Path, progress: Callable[[int, int], None] = lambda done, total: None) -> Json:
        """Write the static site. `progress` is told the steps done and the steps in all."""
        from ...site.pages.build import build_site

        with no_collector():
            return self._reader.ask(lambda files, index: build_site(index, files, Path(folder), progress))

    def explain(self, symbol: str, ref: str = "") -> list[Json]:
        """Each instruction of a resolution, with the operations read from it and their outcome."""
        return self._ask(lambda index: index.explain(symbol, ref))

    def check(
        self, ref: str = "", kind: str = "", resolution: str = "", on: str = "today", every: bool = False
    ) -> list[Json]:
        """What needs an editor's eye, one item for each cause; first what affects the text `on` a day.

        `every` adds the findings that were accepted.
        """
        from .reviewing import listing

        return self._reader.ask(lambda files, index: listing(files, index, ref, kind, resolution, str(on), every))

    def with_sources(self, findings: list[Json]) -> list[Json]:
        """Findings of `check`, each with its `sources`: the lines around it, or the picture of its page."""
        from .originals import Originals

        def question(files: Snapshot, index: Index) -> list[Json]:
            originals = Originals(files, index)
            return [each | {"sources": originals.excerpts(each)} for each in findings]

        return self._reader.ask(question)

    def _review(self, question: Callable[["Review"], _T], *ids: str) -> _T:
        from .reviewing import review_of

        return self._reader.ask(lambda files, index: question(review_of(files, index, ids)))

    def _open_findings(self) -> int:
        return self._review(lambda review: review.count())

    def accept(self, *ids: str, reason: str) -> Json:
        """Record in corrections.toml that findings were looked at. They leave `check`; no answer changes."""
        from .reviewing import accept, acceptances

        entries = self._review(lambda review: acceptances(review, ids, reason), *ids)
        if fresh := [each for each in entries.values() if each]:
            self.close()
            accept(self.folder, fresh, self._progress)
        return {"accepted": list(entries), "findings": self._open_findings()}

    def fix(self, *ids: str, reason: str = "", old: str = "", new: str | None = None, ignore: bool = False) -> Json:
        """Write the proposed corrections, all or none. `old`, `new` and `ignore` put the editor's own in their place."""
        from .reviewing import Edit, fix, fixes, review_of

        edit = Edit(old, new, ignore, reason)
        found, before = self._reader.ask(
            lambda files, index: (fixes(files, index, ids, edit), review_of(files, index, ids).groups)
        )
        self.close()
        fix(self.folder, found, self._progress)
        return self._review(
            lambda now: {
                "fixed": [each | {"cleared": not now.still_finds(before[each["id"]])} for each in found],
                "findings": now.count(),
            }
        )

    def set_aside(self) -> list[Json]:
        """What was left out of the sources on purpose, and why."""
        from .set_aside import listing

        return self._reader.ask(lambda files, index: listing(files, index))
