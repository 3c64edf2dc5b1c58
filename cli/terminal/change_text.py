"""A report of changes as terminal text."""

from collections.abc import Iterator

from ...align.changes.trees import summarise
from ...corpus.languages.listing import LANGUAGE_NAMES
from ...corpus.model.answer import Json
from ...corpus.text.dates import spell_date
from ...corpus.text.reports import report_notice, report_statement
from .columns import plural, styled, table, wrap
from .redline import redline

_CONTEXT = 90  # characters kept on each side of a change in a long paragraph


def _trimmed(words: list[list[str]]) -> Iterator[tuple[str, str]]:
    for at, (sign, text) in enumerate(words):
        if sign == "=" and len(text) > 3 * _CONTEXT and "\t" not in text:
            head = text[:_CONTEXT].rpartition(" ")[0] or text[:_CONTEXT] if at or len(words) == 1 else ""
            tail = text[-_CONTEXT:].partition(" ")[2] or text[-_CONTEXT:] if at < len(words) - 1 else ""
            text = f"{head} … {tail}".lstrip()
        yield sign, text


def _entry_lines(entry: Json, verbs: dict[str, str]) -> Iterator[str]:
    displaced = entry["from"] and entry["to"] and entry["from"] != entry["to"]
    place = f"{entry['from']} -> {entry['to']}" if displaced else entry["to"] or entry["from"]
    verb = (
        "amended, but not applied"
        if entry.get("pending") and not displaced
        else verbs.get(entry["change"], entry["change"])
    )
    acts = [f"{symbol}, {spell_date(day)}" for symbol, day in zip(entry["by"], entry.get("dates", ()), strict=False)]
    line = f" (line {entry['line']})" if entry.get("line") else ""
    yield from wrap(
        f"{place}{' (footnote)' * bool(entry.get('footnote'))}: {verb}{line}"
        + (f" by {'; '.join(acts)}" if acts else ""),
        "  ",
    )
    if entry.get("side_by_side"):
        names = [LANGUAGE_NAMES[entry["from_lang"]], LANGUAGE_NAMES[entry["lang"]]]
        yield from table([names, [" ".join(words.split()) for _, words in entry["words"]]], "      ")
    else:
        yield from redline(_trimmed(entry["words"]), "      ")
    for warning in entry["warnings"]:
        if warning["kind"] != "other-language" or not entry.get("side_by_side"):
            yield from (styled(each, "yellow") for each in wrap(f"{warning['kind']}: {warning['message']}", "      ! "))


def _overview(groups: list[Json], verbs: dict[str, str]) -> Iterator[str]:
    for fate in ("added", "deleted", "renumbered", "moved", "modified"):
        refs = [
            f"{each['was']} -> {each['ref']}" if fate in ("renumbered", "moved") else each["ref"]
            for each in groups
            if each["fate"] == fate
        ]
        if refs and (verb := verbs.get(fate, fate)):
            yield from wrap(", ".join(refs), f"{verb[0].upper()}{verb[1:]}: ", rest="    ")


def report_lines(report: Json, verbs: dict[str, str]) -> Iterator[str]:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    groups = summarise(report["changes"])
    held = " in the text held" if report.get("missing") else ""
    yield from (styled(line, "bold") for line in wrap(f"{report['title']}: {report['from']} -> {report['to']}"))
    yield f"{plural(len(report['changes']), 'difference')}." if groups else f"No difference{held}."
    if report.get("noise"):
        yield f"{report['noise']} more are only spelling, scanning or layout; --noise lists them."
    yield from _overview(groups, verbs) if len(groups) > 1 else ()
    for group in groups:
        yield ""
        yield from (styled(line, "bold") for line in wrap(" – ".join(filter(None, (group["ref"], group["title"])))))
        for entry in group["changes"]:
            yield from _entry_lines(entry, verbs)
    yield ""
    if said := report_statement(report):
        yield from (styled(line, "yellow" if report["missing"] else "dim") for line in wrap(said))
    yield styled(report_notice(report), "dim")
