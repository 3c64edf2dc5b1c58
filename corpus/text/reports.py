"""What a report of changes says of its own completeness."""

from ..model.answer import Json
from .captions import notice
from .completeness import statement


def report_notice(report: Json) -> str:
    """The latest amendment held goes unnamed where others are missing, as that would read as complete."""
    return notice(None if report.get("missing") else report["reach"])


def report_statement(report: Json) -> str:
    """Empty for a comparison of two documents, which no missing resolution can change."""
    if "missing" not in report:
        return ""
    between = ", ".join(report.get("missing_between", ()))
    return statement(report, every=True) + (
        f" Changes made between the two days by {between} are not shown." if between else ""
    )
