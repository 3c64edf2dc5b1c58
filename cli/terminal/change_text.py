"""A report of changes as terminal text."""

from collections.abc import Iterator

from ...align.changes.trees import summarise
from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.text.dates import spell_date
from ...corpus.text.phrasing import aside, capital, joined, led, named, phrase, warning_line
from ...corpus.text.reports import count_line, report_notice, report_statement, with_names
from .columns import styled, table, wrap
from .redline import redline

_CONTEXT = 90  # characters kept on each side of a change in a long paragraph


def _trimmed(words: list[list[str]]) -> Iterator[tuple[str, str]]:
    for at, (sign, text) in enumerate(words):
        if sign == "=" and len(text) > 3 * _CONTEXT and "\t" not in text:
            head = text[:_CONTEXT].rpartition(" ")[0] or text[:_CONTEXT] if at or len(words) == 1 else ""
            tail = text[-_CONTEXT:].partition(" ")[2] or text[-_CONTEXT:] if at < len(words) - 1 else ""
            text = f"{head} … {tail}".lstrip()
        yield sign, text


def _headline(entry: Json, verbs: dict[str, str], lang: str) -> str:
    displaced = entry["from"] and entry["to"] and entry["from"] != entry["to"]
    place = f"{entry['from']} -> {entry['to']}" if displaced else entry["to"] or entry["from"]
    verb = verbs.get(entry["change"], named(lang, entry["change"]))
    verb = phrase(lang, "diff_pending") if entry.get("pending") and not displaced else verb
    verb = aside(lang, verb, phrase(lang, "diff_line", line=entry["line"]) if entry.get("line") else "")
    dated = zip(entry["by"], entry.get("dates", ()), strict=False)
    acts = joined(lang, "semicolon", (joined(lang, "comma", (by, spell_date(day, lang))) for by, day in dated))
    place = aside(lang, place, phrase(lang, "footnote") if entry.get("footnote") else "")
    return led(lang, place, phrase(lang, "diff_by", change=verb, sources=acts) if acts else verb)


def _entry_lines(entry: Json, verbs: dict[str, str], lang: str) -> Iterator[str]:
    yield from wrap(_headline(entry, verbs, lang), "  ")
    if entry.get("side_by_side"):
        names = [named(lang, entry["from_lang"]), named(lang, entry["lang"])]
        yield from table([names, [" ".join(words.split()) for _, words in entry["words"]]], "      ")
    else:
        yield from redline(_trimmed(entry["words"]), "      ")
    for warning in entry["warnings"]:
        if warning["kind"] != "other-language" or not entry.get("side_by_side"):
            yield from (styled(each, "yellow") for each in wrap(warning_line(lang, warning), "      ! "))


def _overview(groups: list[Json], verbs: dict[str, str], lang: str) -> Iterator[str]:
    for fate in ("added", "deleted", "renumbered", "moved", "modified"):
        refs = [
            f"{each['was']} -> {each['ref']}" if fate in ("renumbered", "moved") else each["ref"]
            for each in groups
            if each["fate"] == fate
        ]
        if refs and (verb := verbs.get(fate, named(lang, fate))):
            yield from wrap(", ".join(refs), led(lang, capital(verb)), rest="    ")


def report_lines(report: Json, verbs: dict[str, str], lang: str = DEFAULT) -> Iterator[str]:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    report = with_names(report, lang)
    groups = summarise(report["changes"])
    yield from (styled(line, "bold") for line in wrap(f"{report['title']}: {report['from']} -> {report['to']}"))
    yield count_line(report, lang)
    if report.get("noise"):
        yield phrase(lang, "diff_noise_more", count=report["noise"])
    yield from _overview(groups, verbs, lang) if len(groups) > 1 else ()
    for group in groups:
        yield ""
        yield from (styled(line, "bold") for line in wrap(" – ".join(filter(None, (group["ref"], group["title"])))))
        for entry in group["changes"]:
            yield from _entry_lines(entry, verbs, lang)
    yield ""
    if said := report_statement(report, lang):
        yield from (styled(line, "yellow" if report["missing"] else "dim") for line in wrap(said))
    yield styled(report_notice(report, lang), "dim")
