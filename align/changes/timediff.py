"""What changed in the consolidated text between two dates or resolutions, and who changed it."""

import re
from collections import defaultdict
from functools import cache
from itertools import pairwise

from ...corpus.index.answers import answer_for
from ...corpus.index.periods import of_span
from ...corpus.index.queries import Index, check_language
from ...corpus.model.addresses import division_of
from ...corpus.model.answer import Json, Row, walk
from ...corpus.model.citation import Citation
from ...corpus.model.errors import InforceError
from ...corpus.model.numbers import rank
from ...corpus.text.dates import parse_date, shift, spell_date
from .noise import same_but_for_print
from .trees import PENDING, Seat, changes, own_words, seats
from .words import same_words

_SYMBOL = re.compile(r"(?i)\s*(?:res\S*\s+)?[a-z]+[\s.,-]*\d+\s*(?:\(\s*\w+\s*\))?\s*")


def state(rows: list[Row], moment: int, lang: str) -> dict[str, Seat]:
    """The chapters that `rows` hold, as they stood just after an amendment."""
    live = {row.uid: row for row in rows if row.first <= moment <= row.last}
    chapters = sorted((row for row in live.values() if row.kind == "chapter"), key=lambda row: rank(row.ref, True))
    return seats(answer_for(row, live, lang) for row in chapters)


def _differs(before: Row, after: Row, lang: str) -> bool:
    """Whether a version changed a provision's own words, number or warnings, and not only something below it."""
    if (
        any(before.body.get(key) != after.body.get(key) for key in ("num", "caveats", "footnotes"))
        or before.parent != after.parent
    ):
        return True
    texts = [own_words(answer_for(row, {}, lang, deep=False)) for row in (before, after)]
    return not same_words(*texts)


def _overtaken(chain: list[Row]) -> set[int]:
    """The moments whose wording was replaced whole on its first day. An edit of words keeps a wording's origin."""
    standing = {row.since: row.body.get("origin") for row in chain}
    return {row.first for row in chain if row.body.get("origin") != standing[row.since]}


def _attribute(found: list[Json], rows: list[Row], span: tuple[int, int], moments: list[Json], lang: str) -> None:
    """Name the resolutions behind each change, with their dates."""
    versions: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        versions[row.uid].append(row)
    for entry in found:
        chain = versions[entry["id"]]
        if entry["change"] == "deleted":
            when = [chain[-1].last + 1]
        else:
            when = [chain[0].first] + [
                after.first for before, after in pairwise(chain) if _differs(before, after, lang)
            ]
            # What was enacted and replaced on one day is the work of the resolution whose words stand.
            fleeting = _overtaken([row for row in chain if row.first <= span[1]])
            when = [
                next(row.first for row in chain if row.first >= each and row.first not in fleeting) for each in when
            ]
        acts = [moments[each] for each in sorted(set(when)) if span[0] < each <= span[1]] or [moments[span[1]]]
        entry["by"], entry["dates"] = [each["resolution"] for each in acts], [each["in_force"] for each in acts]


def between(rows: list[Row], moments: list[Json], span: tuple[int, int], ref: str, lang: str) -> list[Json] | None:
    """The changes inside `ref` from one moment to another; None if nothing bore that number at either."""
    if ref and not any(row.ref == ref and row.first <= moment <= row.last for row in rows for moment in span):
        return None
    rows = [
        row for row in rows if not row.first <= span[0] <= span[1] <= row.last
    ]  # what stood throughout has not changed
    old, new = (state(rows, moment, lang) for moment in span)
    if ref:
        named = [seat for side in (new, old) for seat in side.values() if seat.answer["ref"] == ref]
        tops = [side[seat.answer["id"]].answer for seat in named for side in (new, old) if seat.answer["id"] in side]
        inside = {each["id"] for top in tops for each in walk(top)}
    found = [entry for entry in changes(old, new) if not ref or entry["id"] in inside]
    if span[0] <= span[1]:
        _attribute(found, rows, span, moments, lang)
    return found


def _moment(index: Index, moments: list[Json], typed: str) -> tuple[int, str, str]:
    """The moment that a date or a resolution stands for, its name and its day."""
    if not _SYMBOL.fullmatch(typed) or typed.strip().lower() == "today":
        day = parse_date(typed)
        return sum(each["in_force"] <= day for each in moments) - 1, spell_date(day), day
    last = [each for each in _annexes(index, moments, typed) if "waited" not in each][-1]
    return last["moment"], f"{last['resolution']} ({spell_date(last['in_force'])})", last["in_force"]


def _annexes(index: Index, moments: list[Json], typed: str) -> list[Json]:
    record = index.resolution(typed)
    annexes = [each for each in moments if each["resolution"] == record["symbol"] and each.get("waited", True)]
    if not annexes:
        hint = (
            f"it amends {record['amends']}, so begin the reference with that"
            if record["amends"]
            else "it amends nothing"
        )
        raise InforceError(f"{record['symbol']} has changed no text of this instrument; {hint}")
    return annexes


def _is_print(entry: Json) -> bool:
    """Whether a provision was only printed otherwise, and no amendment to it is waiting."""
    if (
        entry["change"] != "modified"
        or entry.get("side_by_side")
        or any(each["kind"] in PENDING for each in entry["warnings"])
    ):
        return False
    old, new = ("".join(text for sign, text in entry["words"] if sign in ("=", side)) for side in "-+")
    return not entry.get("pending") and same_but_for_print(old, new, entry["lang"])


def diff(index: Index, ref: str, start: str, end: str, by: str, lang: str) -> Json:
    """A report: what is compared, how complete that is, and the changes."""
    if bool(by) == bool(start or end) or (not by and not start):
        raise InforceError("give either --by SYMBOL, or --from and --to with a date or a resolution each")
    lang = check_language(lang)
    instrument, citation = index.place(ref, whole=True, default=by and index.resolution(by)["amends"] or "")
    moments = index.records("moment", instrument)
    if by:
        annexes = _annexes(index, moments, by)
        spans = [(each["moment"] - 1, each["moment"]) for each in annexes]
        days = shift(annexes[0]["in_force"], -1), annexes[-1]["in_force"]
        names = (
            spell_date(days[0]),
            f"{annexes[-1]['resolution']} ({spell_date(annexes[-1]['in_force'])})",
        )
    else:
        first, first_name, first_day = _moment(index, moments, start)
        last, last_name, last_day = _moment(index, moments, end or "today")
        if first > last:
            raise InforceError(f"--from ({first_name}) is later than --to ({last_name}); swap them")
        spans, names = [(first, last)], (first_name, last_name)
        days = min(first_day, last_day), max(first_day, last_day)
    where = "instrument = :instrument AND last >= :start AND first <= :end" + (
        " AND chapter = :chapter" if citation.chapter else ""
    )
    rows = index.rows(where, True, instrument=instrument, chapter=citation.chapter, start=spans[0][0], end=spans[-1][1])
    results = [
        between([row for row in rows if row.first <= span[1]], moments, span, str(citation), lang) for span in spans
    ]
    if all(result is None for result in results):
        hint = index.hint(instrument, str(citation), moments[spans[-1][1]]["in_force"] if spans[-1][1] >= 0 else "")
        raise InforceError(f"{citation} is not held at either time{'; ' + hint if hint else ''}")
    report: Json = {"title": f"{instrument} {citation}".strip(), "from": names[0], "to": names[1], "lang": lang}
    report |= {"instrument": instrument, "days": list(days)}

    @cache
    def completeness(place: Citation) -> Json:
        """The changes of other resolutions are not wanted under `by`, so none is missing from the list."""
        return of_span(index, instrument, place, *days) | ({"missing_between": []} if by else {})

    def described(entry: Json) -> Json:
        place = citation if citation.chapter else Citation(division_of(entry["to"] or entry["from"]))
        return entry | {"noise": _is_print(entry)} | completeness(place)

    found = [described(entry) for result in results for entry in result or ()]
    return report | completeness(citation) | {"reach": index.reach.get(instrument), "changes": found}
