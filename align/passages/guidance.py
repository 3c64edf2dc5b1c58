"""Explanatory notes linked to the provisions that they speak of."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from ...corpus.languages.messages import say
from ...corpus.model.answer import Row
from ...corpus.model.document import Document, Finding
from .features import features


def _wording(versions: Sequence[Row]) -> frozenset[str]:
    return features(
        " ".join(text for each in versions for name in ("heading", "text") for text in each.body.get(name, {}).values())
    )


def _bearers(about: str, rows: Callable[..., list[Row]]) -> dict[tuple[str, str], list[Row]]:
    """The versions that have borne a number, by instrument and identity. A note may not say which chapter it means."""
    found = defaultdict(list)
    for row in rows("ref GLOB ?", f"*{about}") if about[0] == "/" else rows("ref = ?", about):
        found[row.instrument, row.uid].append(row)
    return found


def link_notes(
    documents: Iterable[Document], rows: Callable[..., list[Row]], findings: list[Finding]
) -> Iterator[dict[str, Any]]:
    """A number can have served several provisions over time: a note goes to the one whose words it shares most."""
    for document in documents:
        for about, run in groupby((each for each in document.preamble if each.about), key=lambda each: each.about):
            passages, bearers = list(run), _bearers(about, rows)
            text = "\n".join(each.text for each in passages)
            if not bearers:
                message = say("warning.note_astray", ref=about.lstrip("/"))
                findings.append(Finding("gap", message, file=document.file, line=passages[0].line))
                continue
            (instrument, uid), held = max(bearers.items(), key=lambda entry: len(_wording(entry[1]) & features(text)))
            note = {"instrument": instrument, "id": uid, "ref": held[0].ref, "lang": document.lang, "text": text}
            yield note | {"file": document.file, "line": passages[0].line}
