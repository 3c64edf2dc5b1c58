"""What differs between two trees of provisions whose nodes share identities."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...corpus.model.answer import Json
from .words import Run, diff_words, same_words

_UNITS = ("regulation", "form")
PENDING = ("outdated", "unapplied", "conflict")


class Seat(NamedTuple):
    """A provision in its tree."""

    answer: Json
    parent: str  # identities
    unit: Json | None  # its regulation


def seats(tops: Iterable[Json], parent: str = "", unit: Json | None = None) -> dict[str, Seat]:
    """Every provision by identity, in reading order."""
    found = {}
    for answer in tops:
        own_unit = answer if answer["kind"] in _UNITS else unit
        found[answer["id"]] = Seat(answer, parent, own_unit)
        if answer["children"]:
            found.update(seats(answer["children"], answer["id"], own_unit))
    return found


def own_words(answer: Json) -> str:
    return "\n".join(filter(None, (answer["heading"], answer["text"], answer["closing"])))


def _footnotes(answer: Json) -> str:
    return "\n".join(note["text"] for note in answer["footnotes"])


def _step(answer: Json) -> str:
    return str(answer["num"]).rpartition(".")[2]


def _displacement(old: Seat, new: Seat) -> str:
    """How a provision's own place changed. One that merely went along with its parent has not."""
    before, after = old.answer, new.answer
    if (
        before["ref"] == after["ref"]
        or after["kind"] == "passage"
        or (old.parent == new.parent and _step(before) == _step(after))
    ):
        return ""
    if after["kind"] in _UNITS and before["kind"] in _UNITS:
        return "renumbered" if old.parent == new.parent else "moved"
    same_unit = (old.unit or before)["id"] == (new.unit or after)["id"]
    return "renumbered" if same_unit else "moved"


def _entry(change: str, old: Seat | None, new: Seat | None, words: list[Run]) -> Json:
    seat = new or old
    assert seat
    answer, unit = seat.answer, seat.unit or seat.answer
    return {
        "change": change,
        "from": old and old.answer["ref"],
        "to": new and new.answer["ref"],
        "by": [],
        "words": [list(run) for run in words],
        "id": answer["id"],
        "kind": answer["kind"],
        "num": answer["num"],
        "lang": answer["lang"],
        "regulation": unit["ref"],
        "title": unit["heading"],
        "warnings": [each for each in answer["warnings"] if each["kind"] != "gap" or not answer.get("partial")],
    }


def _compare(old: Seat, new: Seat) -> Iterator[Json]:
    before, after = own_words(old.answer), own_words(new.answer)
    moved = _displacement(old, new)
    langs = [(each["lang"], each.get("heading_lang", each["lang"])) for each in (old.answer, new.answer)]
    pending = [
        each for each in new.answer["warnings"] if each["kind"] in PENDING and each not in old.answer["warnings"]
    ]
    if old.answer.get("partial") != new.answer.get("partial") and not (before and after):
        return
    if before and after and langs[0] != langs[1]:
        yield _entry(moved or "modified", old, new, [("-", before), ("+", after)]) | {
            "side_by_side": True,
            "from_lang": langs[0][0],
        }
    elif not same_words(before, after):
        yield _entry(moved or "modified", old, new, diff_words(before, after))
    elif moved or pending:
        yield _entry(moved or "modified", old, new, [("=", after)] if after else []) | (
            {"pending": True} if pending else {}
        )
    notes = _footnotes(old.answer), _footnotes(new.answer)
    # A footnote that one of two scans has lost is no amendment.
    comparable = all(notes) or all(old.answer.get(key) == new.answer.get(key) for key in ("file", "line"))
    if langs[0] == langs[1] and comparable and not same_words(*notes):
        yield _entry("modified", old, new, diff_words(*notes)) | {"footnote": True}


def changes(old: dict[str, Seat], new: dict[str, Seat]) -> list[Json]:
    """The smallest provisions that differ, in the order of the new text; a deleted one follows its old neighbour."""
    deleted: dict[str, list[Seat]] = {}
    neighbour = ""
    for identity, seat in old.items():
        if identity not in new:
            deleted.setdefault(neighbour, []).append(seat)
        else:
            neighbour = identity

    def whole(change: str, sign: str, seat: Seat) -> Iterator[Json]:
        words = own_words(seat.answer)
        if words or (seat.answer["kind"] != "paragraph" and not seat.answer.get("partial")):
            yield _entry(
                change, seat if sign == "-" else None, seat if sign == "+" else None, [(sign, words)] if words else []
            )
        elif (
            sign == "+" and not seat.answer["children"] and seat.answer["warnings"]
        ):  # an amendment to text that is not held
            yield _entry("modified", seat, seat, []) | {"pending": True, "warnings": seat.answer["warnings"]}

    found = [each for seat in deleted.get("", ()) for each in whole("deleted", "-", seat)]
    for identity, seat in new.items():
        found += _compare(old[identity], seat) if identity in old else whole("added", "+", seat)
        found += [each for gone in deleted.get(identity, ()) for each in whole("deleted", "-", gone)]
    return by_regulation(found, old, new)


def by_regulation(found: list[Json], old: dict[str, Seat], new: dict[str, Seat]) -> list[Json]:
    """Keep each regulation's changes together. A paragraph deleted from a regulation that lives on is listed there."""
    groups: dict[str, list[Json]] = {}
    for entry in found:
        seat = new.get(entry["id"]) or old[entry["id"]]
        unit = (seat.unit or seat.answer)["id"]
        if unit in new:
            entry["regulation"], entry["title"] = new[unit].answer["ref"], new[unit].answer["heading"]
        entry["group"] = unit
        groups.setdefault(unit, []).append(entry)
    places = {identity: at for at, identity in enumerate(new)}
    place, order = -1, {}
    for unit in groups:
        place = places.get(unit, place)
        order[unit] = (place, unit not in places)
    return [entry for unit in sorted(groups, key=order.__getitem__) for entry in groups[unit]]


def summarise(found: list[Json]) -> list[Json]:
    """For each regulation, its fate as a whole, the count of each kind of change, and the changes themselves."""
    groups: dict[str, Json] = {}
    for entry in found:
        group = groups.setdefault(
            entry["group"], {"ref": entry["regulation"], "title": entry["title"], "fate": "modified", "was": None}
        )
        if entry["id"] == entry["group"] and not entry.get("footnote"):
            group["fate"], group["was"] = entry["change"], entry["from"] if entry["from"] != entry["to"] else None
        counts = group.setdefault("counts", {})
        counts[entry["change"]] = counts.get(entry["change"], 0) + 1
        group.setdefault("changes", []).append(entry)
    return list(groups.values())
