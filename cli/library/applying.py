"""The verdicts for a ship, with what a reader must know of the text that they rest on."""

from functools import cache

from ...corpus.index.queries import Index, check_language
from ...corpus.model.addresses import division_of, within
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.model.errors import InforceError
from ...corpus.ships import verdicts
from ...corpus.ships.rewording import Reworded
from ...corpus.ships.ship import Ship
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.dates import parse_date


def _place(index: Index, ref: str, day: str) -> tuple[str, Citation]:
    """An empty answer would read as "nothing applies", so a place that was never held is refused."""
    instrument, citation = index.place(ref, whole=True)
    if not instrument:
        raise InforceError("the corpus holds no text yet; add some with `inforce ingest`")
    if citation.chapter and not index.rows("instrument = :of AND ref = :ref", of=instrument, ref=str(citation)):
        hint = index.hint(instrument, str(citation), day)
        raise InforceError(f"no text of {instrument} {citation} is held for any day{'; ' + hint if hint else ''}")
    return instrument, citation


def covers(row: Json, ref: str, day: str) -> bool:
    """Whether a row speaks of the provision that bore a number on a day."""
    return within(ref, row["ref"]) and row["since"] <= day <= (row["until"] or day)


def rows_for(
    files: Snapshot, index: Index, instrument: str, citation: Citation, ship: Ship, day: str, lang: str
) -> list[Json]:
    """The verdicts, on the text as the editor's [[clause]] entries would have it read."""
    reworded = Reworded(files, index)
    return [
        reworded.marked(instrument, row) for row in verdicts.applies(reworded, instrument, citation, ship, day, lang)
    ]


def survey(files: Snapshot, index: Index, ref: str, ship: Ship, on: str, lang: str) -> Json:
    """The question, how complete the text is, and the verdicts under "rows"."""
    day, lang = parse_date(on), check_language(lang)
    instrument, citation = _place(index, ref, day)

    @cache
    def completeness(chapter: str) -> Json:
        """A chapter's first regulation governs the rest, so what the whole chapter lacks bears on each row."""
        return index.completeness(instrument, Citation(chapter), day)

    rows = [
        {"instrument": instrument} | row | completeness(division_of(row["ref"]))
        for row in rows_for(files, index, instrument, citation, ship, day, lang)
    ]
    question = {"title": f"{instrument} {citation}".strip(), "instrument": instrument, "on": day, "lang": lang}
    return question | completeness(citation.chapter) | {"ship": ship._asdict(), "rows": rows}
