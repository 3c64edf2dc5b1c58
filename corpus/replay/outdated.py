"""The warning on a wording whose amendment is held only in other languages."""

import re
from contextlib import suppress

from ..languages.listing import LANGUAGE_NAMES
from ..languages.messages import say
from ..model.operations import EditCells, Operation, ReplacePortion, ReplaceWords
from ..text.dates import find_dates, spell_date
from .failures import Spot, quotation
from .portions import locate
from .session import Session, Unapplied
from .tree import Node

_FIGURE = re.compile(r"(?:\b[A-Z]+(?:-\d)?/|\b[A-Z]-)?\d+(?:[.,-]\d+| \d{3}\b)*(?:\([a-z\d]+\))*")
_SHORT = 40  # characters; a phrase this short is given whole, so that a figure keeps its unit


def _values(text: str) -> dict[str, str]:
    """The dates, figures and references of a passage, each under a key that is the same in every language."""
    dates = list(find_dates(text))
    for mention in reversed(dates):
        text = f"{text[: mention.start]};{text[mention.end :]}"
    figures = {re.sub(r"(?<=\d)[ ,.](?=\d{3}\b)", "", each).replace(",", "."): each for each in _FIGURE.findall(text)}
    return {each.day: spell_date(each.day) for each in dates} | figures


def _changed_values(old: str, new: str) -> str:
    before, after = _values(old), _values(new)
    gone = [printed for key, printed in before.items() if key not in after]
    come = [printed for key, printed in after.items() if key not in before]
    return say("gist.values", values=", ".join(gone), values2=", ".join(come)) if gone and come else ""


def gist(node: Node, operation: Operation, stale: str) -> str:
    """The old and the new value, where an operation swaps one for another. `stale` is the language of the text held."""
    if isinstance(operation, ReplaceWords | EditCells) and any(map(str.isalnum, operation.old)):
        old, new = operation.old, operation.new
        dated = any(find_dates(old)) and any(find_dates(new))
        whole = say("gist.words", old=old, new=new) if new and max(len(old), len(new)) <= _SHORT else ""
        return _changed_values(old, new) or whole if dated else whole or _changed_values(old, new)
    if isinstance(operation, ReplacePortion) and operation.portion.kind in ("sentence", "definition"):
        with suppress(Unapplied):  # the portion cannot be told in this language, so the quotation must do
            return _changed_values(
                " ".join(each.text for each in locate(node, operation.portion, stale)), operation.new
            )
    return ""


def leave_behind(session: Session, spot: Spot, informed: set[str], stale: tuple[str, ...], lead: str = "") -> None:
    """Warn that the wordings in the `stale` languages stay as they were. `lead` opens the message."""
    only = " and ".join(LANGUAGE_NAMES[lang] for lang in sorted(informed))
    message = say(
        "warning.outdated", symbol=session.amendment.symbol, languages=only, instruction=quotation(session.step)
    )
    message = say("warning.with_gist", gist=lead, warning=message) if lead else message
    session.warn(spot.node, "outdated", message, stale, spot.only)
    session.name(spot.node)
    session.report("outdated", message, spot.node.ref)
