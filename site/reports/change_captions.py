"""What a report says about its changes, in the same words in HTML and in Word."""

from ...corpus.model.answer import Json
from ...corpus.text.dates import spell_date

_WARNINGS = {"unapplied": "Not applied", "other-language": "Other language"}


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def _displaced(entry: Json) -> bool:
    return bool(entry["from"] and entry["to"] and entry["from"] != entry["to"])


def place(entry: Json) -> str:
    where = f"{entry['from']} → {entry['to']}" if _displaced(entry) else entry["to"] or entry["from"]
    return f"{where} (footnote)" if entry.get("footnote") else where


def verb(entry: Json, verbs: dict[str, str]) -> str:
    if entry.get("pending") and not _displaced(entry):
        return "Amended, but not applied"
    return _capital(verbs.get(entry["change"]) or entry["change"])


def origin(entry: Json, report: Json) -> str:
    """The resolutions behind a change, with their dates; between editions, the source of our wording and the line."""
    if entry.get("dates"):
        parts = [f"{by}, in force {spell_date(day)}" for by, day in zip(entry["by"], entry["dates"], strict=True)]
    else:
        parts = [f"our wording is from {by}" for by in entry["by"] if by != report["to"]]
    if entry.get("line"):
        parts.append(f"line {entry['line']} of the file")
    if entry.get("noise"):
        parts.append("only spelling, scanning or layout")
    return "; ".join(parts)


def warnings(entry: Json) -> list[tuple[str, str]]:
    """The name and message of each warning. Wordings set side by side already show their languages."""
    return [
        (_WARNINGS.get(each["kind"], _capital(each["kind"])), each["message"])
        for each in entry["warnings"]
        if each["kind"] != "other-language" or not entry.get("side_by_side")
    ]


def outcome(group: Json, verbs: dict[str, str]) -> str:
    """A regulation's line in the summary: its fate as a whole, or the count of each kind of change inside it."""
    fate: str = group["fate"]
    counts = dict(group["counts"])
    if fate != "modified":  # what is added or deleted takes its paragraphs with it
        counts[fate] = 0 if fate in ("added", "deleted") else counts[fate] - 1
    inside = ", ".join(f"{count} {verbs.get(kind, kind)}" for kind, count in counts.items() if count)
    if fate == "modified":
        return inside
    was = f" from {group['was']}" if fate in ("renumbered", "moved") and group["was"] else ""
    return "; ".join(filter(None, (_capital(verbs.get(fate, fate)) + was, inside)))


def authors(group: Json) -> list[str]:
    """The resolutions that changed a regulation, oldest first."""
    acts = {
        (day, by): None for each in group["changes"] for by, day in zip(each["by"], each.get("dates", ()), strict=False)
    }
    return list(dict.fromkeys(by for _, by in sorted(acts, key=lambda act: act[0])))


def warned(changes: list[Json]) -> int:
    return sum(bool(warnings(entry)) for entry in changes)


def tally(report: Json) -> str:
    """How many differences there are, how many need care, and how many are left out."""
    count = len(report["changes"])
    held = " in the text held" if report.get("missing") else ""
    sentences = [f"{count} difference{'s' * (count > 1)}." if count else f"No difference{held}."]
    if doubtful := warned(report["changes"]):
        sentences.append(f"{doubtful} {'carries' if doubtful == 1 else 'carry'} a warning.")
    if report.get("noise"):
        sentences.append(f"Left out as only spelling, scanning or layout: {report['noise']}.")
    return " ".join(sentences)
