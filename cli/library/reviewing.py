"""An editor's review: listing findings, accepting them and fixing them."""

import shutil
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from ...corpus.index.queries import Index
from ...corpus.index.review import APPLICATION, Review
from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.store.corrections import Mismatch, appended, read_corrections, spell_entry
from ...corpus.store.folder import Transaction, writing
from ...corpus.store.paths import CORRECTIONS, INDEX
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.dates import parse_date

_EXCERPT = 120  # characters of a message, kept in an acceptance for whoever reads the file


class Edit(NamedTuple):
    """What an editor puts in place of the proposal."""

    old: str = ""
    new: str | None = None
    ignore: bool = False
    reason: str = ""


def review_of(files: Snapshot, index: Index, ids: Sequence[str] = ()) -> Review:
    """The stored findings, and those of `ids` that are about clauses of application."""
    review = Review(index, read_corrections(files.corrections, files.folder / CORRECTIONS).accepted)
    if others := {each.strip("[], ").lower() for each in ids} - review.groups.keys():
        from ...corpus.ships.rewording import Reworded
        from . import clauses

        if wanted := {each for each in others if each.startswith(clauses.MARK)}:
            review.groups |= clauses.named(Reworded(files, index), wanted)
    return review


def listing(files: Snapshot, index: Index, ref: str, kind: str, resolution: str, on: str, every: bool) -> list[Json]:
    review = review_of(files, index)
    if APPLICATION in kind.lower():
        from ...corpus.ships.rewording import Reworded
        from .clauses import unread

        review.groups |= unread(Reworded(files, index), ref, parse_date(on))
    items = review.chosen(ref, kind, resolution, on, every)
    if not any(each["correction"] for item in items for each in review.groups[item["id"]]):
        return items
    from .proposals import Proposals

    proposals = Proposals(files, index)
    return [item | {"correction": proposals.of(review.groups[item["id"]])} for item in items]


def _append(transaction: Transaction, entries: Sequence[str]) -> None:
    transaction.corrections = appended(transaction.corrections, entries)
    read_corrections(transaction.corrections, transaction.folder / CORRECTIONS)
    transaction.write(CORRECTIONS, transaction.corrections)


def acceptances(review: Review, ids: Sequence[str], reason: str) -> dict[str, str]:
    """By id, the entry that accepts each finding; empty for one that is accepted already."""
    if not reason.strip():
        raise InforceError("say why the finding can stand: add --reason")
    entries = {}
    for name, (first, *_) in review.named(ids).items():
        about = " ".join(filter(None, (first["kind"], first["resolution"], first["ref"])))
        values = {"id": name, "text": review.wording(name), "finding": f"{about}: {first['message'][:_EXCERPT]}"}
        entries[name] = "" if review.reason(name) else spell_entry("accepted", values | {"reason": reason})
    return entries


def accept(folder: Path, entries: Sequence[str], progress: Callable[[str], None]) -> None:
    """An acceptance changes no answer, so an index that was current is kept."""
    with writing(folder, progress) as transaction:
        from .pipeline import is_current

        current = is_current(folder)
        _append(transaction, entries)
        if current:
            with closing(sqlite3.connect(shutil.copyfile(folder / INDEX, transaction.stage(INDEX)))) as db, db:
                db.execute("UPDATE meta SET value = ? WHERE key = 'fingerprint'", (transaction.fingerprint(),))


def _edited(name: str, finding: Json, edit: Edit) -> tuple[str, Json, str]:
    """A finding's draft with the editor's changes, and the words that it had proposed."""
    from .proposals import draft_of

    if edit.old:
        place = {"file": finding["file"], "line": finding["line"] or 1}
        return "words", place | {"old": edit.old, "new": edit.new, "reason": edit.reason}, ""
    kind, values = draft_of(finding)
    read = values.get("new", "")
    if edit.ignore and kind != "instruction":
        raise InforceError(f"{name} is not about an instruction, so there is nothing to ignore")
    if kind != "words" and not (edit.new or edit.ignore):
        wanted = "--new DATE" if kind == "date" else '--new "the instruction reworded", or --ignore'
        raise InforceError(f"the entry for {name} is only a form to fill in; add {wanted}")
    if edit.new is not None:
        values |= {"in_force": parse_date(edit.new)} if kind == "date" else {"new": edit.new}
    return kind, values | ({"ignore": True} if edit.ignore else {}) | {"reason": edit.reason or values["reason"]}, read


def _check_edit(edit: Edit, count: int) -> None:
    if edit.ignore and (edit.old or edit.new is not None):
        raise InforceError("--ignore takes neither --old nor --new")
    if edit.old and edit.new is None:
        raise InforceError("--old needs --new, the words that take their place")
    if edit.new is not None and count > 1:
        raise InforceError("--new is for one finding at a time")
    if (edit.new is not None or edit.ignore) and not edit.reason.strip():
        raise InforceError("a correction of your own needs --reason")


def _clause_entry(files: Snapshot, index: Index, name: str, finding: Json, edit: Edit) -> str:
    from .clauses import tried
    from .proposals import draft_of

    if edit.new is None:
        raise InforceError(f'the entry for {name} is only a form to fill in; add --new "the clause in plain words"')
    values = draft_of(finding)[1]
    return tried(
        files, index, finding, values | {"old": edit.old or values["old"], "new": edit.new, "reason": edit.reason}
    )


def fixes(files: Snapshot, index: Index, ids: Sequence[str], edit: Edit) -> list[Json]:
    """For each finding, its id and the entries that fix it."""
    from .proposals import Proposals

    proposals, groups, found = Proposals(files, index), review_of(files, index, ids).named(ids), []
    _check_edit(edit, len(groups))
    for name, group in groups.items():
        if group[0]["kind"] == APPLICATION:
            found.append({"id": name, "correction": _clause_entry(files, index, name, group[0], edit)})
            continue
        drafts = (
            group if edit.old else list({each["correction"]: each for each in group if each["correction"]}.values())
        )
        if not drafts:
            raise InforceError(f"no correction is proposed for {name}; give one with --old and --new, or accept it")
        entries = [entry for each in drafts for entry in proposals.fitted(each, *_edited(name, each, edit))]
        if not entries:
            words = f'"{edit.old}"' if edit.old else f"the text that {name} would correct"
            raise InforceError(
                f"{words} does not stand exactly once in a paragraph at or just below line {group[0]['line']} "
                f"of {group[0]['file']}; quote the source with --old"
            )
        found.append({"id": name, "correction": "\n\n".join(dict.fromkeys(entries))})
    return found


def fix(folder: Path, found: Sequence[Json], progress: Callable[[str], None]) -> None:
    """Write the entries and consolidate with them. If one fails, nothing changes."""
    from .pipeline import changing, consolidate_corrected

    entries = list(dict.fromkeys(entry for each in found for entry in each["correction"].split("\n\n")))
    added = read_corrections(appended(b"", entries), folder / CORRECTIONS).texts
    reworded = {(each.file.rpartition("/")[2], each.line) for each in added if each.whole and not each.ignore}
    try:
        with changing(folder, progress) as transaction:
            _append(transaction, entries)
            progress("Consolidating and indexing")
            consolidate_corrected(transaction)
            with closing(Index(transaction.path(INDEX))) as index:
                for each in index.findings():
                    if each["kind"] == "unapplied" and (each["file"], each["line"]) in reworded:
                        raise Mismatch(f"as reworded, it is still {each['message']}")
    except Mismatch as error:
        raise InforceError(f"nothing was written: {error}") from None
