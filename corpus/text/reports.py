"""What a report of changes says of its own completeness."""

from ..model.answer import Json
from .captions import notice
from .completeness import statement
from .surveys import ship_line


def report_notice(report: Json) -> str:
    """The latest amendment held goes unnamed where others are missing, as that would read as complete."""
    return notice(None if report.get("missing") else report["reach"])


def _for_ship(report: Json) -> str:
    if "ship" not in report:
        return ""
    doubtful = ", ".join(
        dict.fromkeys(each["to"] or each["from"] for each in report["changes"] if each["verdict"] == "depends")
    )
    return (
        f"Only changes that reach this ship are listed: {ship_line(report['ship'])}. "
        + (f"Whether these do is in doubt: {doubtful}. " if doubtful else "")
        + f"Left out as not reaching it: {report['not_reaching']}. This is an aid to reading, not a ruling. "
    )


def report_statement(report: Json) -> str:
    """Empty for a comparison of two documents, which no missing resolution can change."""
    if "missing" not in report:
        return ""
    between = ", ".join(report.get("missing_between", ()))
    unseen = f" Changes made between the two days by {between} are not shown." if between else ""
    return _for_ship(report) + statement(report, every=True) + unseen
