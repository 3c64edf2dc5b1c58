"""What a report of changes says of itself and of its completeness."""

from ..languages.listing import DEFAULT
from ..model.answer import Json
from .captions import notice
from .completeness import statement
from .dates import find_dates, spell_date
from .phrasing import joined, named, phrase
from .surveys import ship_line


def _respelt(name: str, lang: str) -> str:
    for mention in reversed(list(find_dates(name))):
        name = name[: mention.start] + spell_date(mention.day, lang) + name[mention.end :]
    return name


def _place(ref: str | None, lang: str) -> str | None:
    """A passage that bears no number is known by its line, or by the part of the resolution that it is in."""
    if ref and ref.startswith("line "):
        return phrase(lang, "diff_line", line=ref.removeprefix("line "))
    return ref and named(lang, ref, "unnumbered_")


def with_names(report: Json, lang: str) -> Json:
    """A report with its days and unnumbered places named in a language. The names of documents stay as they are."""
    if "days" in report:
        return report | {side: _respelt(report[side], lang) for side in ("from", "to")}
    places = ("from", "to", "regulation")
    return report | {"changes": [each | {key: _place(each[key], lang) for key in places} for each in report["changes"]]}


def count_line(report: Json, lang: str) -> str:
    count = len(report["changes"])
    none = "diff_none_held" if report.get("missing") else "diff_none"
    return phrase(lang, "diff_many" if count > 1 else "diff_one" if count else none, count=count)


def report_notice(report: Json, lang: str = DEFAULT) -> str:
    """The latest amendment held goes unnamed where others are missing, as that would read as complete."""
    return notice(None if report.get("missing") else report["reach"], lang)


def _for_ship(report: Json, lang: str) -> list[str]:
    if "ship" not in report:
        return []
    doubtful = ", ".join(
        dict.fromkeys(each["to"] or each["from"] for each in report["changes"] if each["verdict"] == "depends")
    )
    return [
        phrase(lang, "diff_for_ship", ship=ship_line(report["ship"], lang)),
        doubtful and phrase(lang, "diff_ship_doubt", refs=doubtful),
        phrase(lang, "diff_ship_left", count=report["not_reaching"]),
    ]


def report_statement(report: Json, lang: str = DEFAULT) -> str:
    """Empty for a comparison of two documents, which no missing resolution can change."""
    if "missing" not in report:
        return ""
    between = phrase(lang, "missing_comma").join(report.get("missing_between", ()))
    unseen = between and phrase(lang, "diff_unseen", resolutions=between)
    return joined(lang, "sentences", [*_for_ship(report, lang), statement(report, lang, every=True), unseen])
