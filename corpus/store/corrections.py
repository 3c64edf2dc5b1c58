"""corrections.toml: an editor's fixes to the words, instructions and dates of the sources, each with its reason."""

import hashlib
import json
import re
import tomllib
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..languages.messages import say
from ..model.document import Annex, Document, Finding
from ..model.errors import InforceError
from ..model.operations import content_of
from ..model.provision import walk
from ..text.dates import parse_date

UNDATED = "?"  # in a finding's `new`: what is wanted is a date
_BLANK_DATE = {"in_force": "YYYY-MM-DD", "reason": say("correction.undated")}
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_KEYS = {
    "words": ({"file", "old", "new", "reason"}, {"line"}),
    "instruction": ({"file", "line", "old", "reason"}, {"new", "ignore"}),
    "date": ({"resolution", "reason"}, {"in_force", "adopted", "annex", "was"}),
    "clause": ({"ref", "old", "new", "reason"}, set()),
    "accepted": ({"id", "text", "reason"}, {"finding"}),
}
_TYPES: dict[str, tuple[type, ...]] = {"line": (int,), "ignore": (bool,), "annex": (int, str)} | dict.fromkeys(
    ("in_force", "adopted", "was"), (date, str)
)


class Mismatch(InforceError):
    """A correction that is malformed, or that no longer fits its source."""


class Correction(NamedTuple):
    """A change to the words of a source, made before they are read."""

    name: str  # how an error refers to it
    file: str
    line: int  # 0 where the words are unique in the file
    old: str
    new: str
    reason: str
    whole: bool = False  # `new` stands for the whole instruction, of which `old` need only be a part
    ignore: bool = False


def digest(corrections: Sequence[Correction]) -> str:
    return (
        hashlib.sha256(json.dumps([each[1:] for each in corrections]).encode()).hexdigest()[:12] if corrections else ""
    )


def receipt(corrections: Sequence[Correction]) -> str:
    """What a document records of the corrections made in its piece of a file."""
    return " ".join(digest([each]) for each in corrections)


def are_made(corrections: Sequence[Correction], receipts: Sequence[str]) -> bool:
    """Whether a file's documents, which have these receipts, were read with just these corrections, in this order."""
    if set(receipts) == {digest(corrections)}:  # earlier releases gave every document one digest of them all
        return True
    wanted = receipt(corrections).split()
    in_order = all(all(each in rest for each in own.split()) for own, rest in ((own, iter(wanted)) for own in receipts))
    return in_order and sorted(wanted) == sorted(" ".join(receipts).split())


class Clause(NamedTuple):
    """How a clause of application is to be read. The wording that is shown stays as it is."""

    name: str
    ref: str
    old: str
    new: str
    reason: str


class Corrections(NamedTuple):
    texts: list[Correction]
    dates: list[dict[str, Any]]
    accepted: dict[tuple[str, str], str]  # reasons, by the id of a finding and the digest of its text
    clauses: list[Clause]

    def of(self, file: str, folder: str) -> list[Correction]:
        return [each for each in self.texts if each.file in (file, f"{folder}/{file}")]

    def apply_dates(self, documents: Sequence[Document]) -> None:
        """Set the corrected dates, and refuse any correction that names what is not held."""
        files = {name for each in documents for name in (each.file, f"{each.source}/{each.file}")}
        for stray in (each for each in self.texts if each.file not in files):
            raise Mismatch(f"{stray.name} no longer matches: no source is named {stray.file}; mend or delete the entry")
        for entry in self.dates:
            versions = [each for each in documents if each.symbol == entry["resolution"]]
            annexes = [
                a
                for each in versions
                for a in each.annexes
                if str(entry.get("annex", a.number or 1)) == (a.number or "1")
            ]
            read = {each.in_force for each in annexes} if "in_force" in entry else {each.adopted for each in versions}
            if not versions or ("in_force" in entry and not annexes):
                raise Mismatch(
                    f"{entry['name']} no longer matches: that resolution or annex is not held; mend or delete the entry"
                )
            if "was" in entry and entry["was"] not in read:
                raise Mismatch(
                    f"{entry['name']} no longer matches: the source gives {', '.join(sorted(read)) or 'no date'}, not {entry['was']}"
                )
            for document in versions:
                document.adopted = entry.get("adopted", document.adopted)
            for annex in annexes if "in_force" in entry else ():
                _redate(annex, entry["in_force"], entry["reason"])


def _redate(annex: Annex, day: str, reason: str) -> None:
    annex.in_force, annex.redated = day, True
    for instruction in annex.instructions:
        instruction.corrected = instruction.corrected or say("correction.date", words=reason)
        for provision in walk([each for operation in instruction.operations for each in content_of(operation)]):
            provision.corrected = provision.corrected or instruction.corrected


def _checked(kind: str, entry: Any, name: str) -> dict[str, Any]:
    required, optional = _KEYS[kind]
    if missing := sorted(required - set(entry)):
        raise Mismatch(f"{name} lacks {', '.join(missing)}")
    for key, value in entry.items():
        if key not in required | optional:
            raise Mismatch(f"{name} has an unknown key '{key}'; it takes {', '.join(sorted(required | optional))}")
        if type(value) not in _TYPES.get(key, (str,)) or (
            isinstance(value, str) and key != "new" and not value.strip()
        ):
            raise Mismatch(f"{name} needs a proper value for '{key}'")
    if entry.get("ignore") and "new" in entry:
        raise Mismatch(f"{name} takes new or ignore = true, not both")
    if kind in ("instruction", "date") and not any(entry.get(key) for key in ("new", "ignore", "in_force", "adopted")):
        raise Mismatch(
            f"{name} changes nothing; give {'new, or ignore = true' if kind == 'instruction' else 'in_force or adopted'}"
        )
    try:
        return {
            key: parse_date(str(value)) if date in _TYPES.get(key, ()) else value for key, value in entry.items()
        } | {"name": name}
    except InforceError as error:
        raise Mismatch(f"{name}: {error}") from None


def read_corrections(data: bytes, path: Path) -> Corrections:
    try:
        tables = tomllib.loads(data.decode("utf-8-sig"))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise Mismatch(f"{path} is not valid TOML in UTF-8: {error}") from None
    corrections = Corrections([], [], {}, [])
    for kind, entries in tables.items():
        if kind not in _KEYS or not isinstance(entries, list) or not all(isinstance(each, dict) for each in entries):
            raise Mismatch(
                f"in {path}, '{kind}' is not understood; "
                "begin each entry with [[words]], [[instruction]], [[date]], [[clause]] or [[accepted]]"
            )
        for number, raw in enumerate(entries, 1):
            if kind == "date" and raw == {"resolution": raw.get("resolution")} | _BLANK_DATE:
                continue  # a form, pasted as it was printed
            entry = _checked(kind, raw, f"[[{kind}]] entry {number} of {path}")
            if kind == "date":
                corrections.dates.append(entry)
            elif kind == "clause":
                corrections.clauses.append(Clause(**entry))
            elif kind == "accepted":
                corrections.accepted[entry["id"], entry["text"]] = entry["reason"]
            else:
                values = (
                    entry["name"],
                    entry["file"],
                    entry.get("line", 0),
                    entry["old"],
                    entry.get("new", ""),
                    entry["reason"],
                )
                corrections.texts.append(Correction(*values, kind == "instruction", entry.get("ignore", False)))
    return corrections


def spell_entry(kind: str, values: dict[str, Any]) -> str:
    lines = [f"[[{kind}]]", *(f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in values.items())]
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", "\n".join(lines))


def entry_of(correction: Correction) -> str:
    change = {"ignore": True} if correction.ignore else {"new": correction.new}
    values = {"file": correction.file, "line": correction.line, "old": correction.old, **change}
    return spell_entry("instruction" if correction.whole else "words", values | {"reason": correction.reason})


def appended(data: bytes, entries: Sequence[str]) -> bytes:
    """A file with entries added at its end, in its own line endings. No byte of it is changed."""
    gap = "" if not data else "\n" if data.endswith(b"\n") else "\n\n"
    added = (gap + "\n\n".join(entries) + "\n").encode("utf-8", "replace") if entries else b""
    return data + (added.replace(b"\n", b"\r\n") if b"\r\n" in data else added)


def suggest(finding: Finding) -> str | None:
    """The draft of an entry, where the finding points to one. It has yet to be fitted to the source."""
    values: dict[str, Any]
    place: dict[str, Any] = {"file": finding.file, "line": finding.line}
    if finding.new == UNDATED:
        kind, values = "date", {"resolution": finding.resolution} | _BLANK_DATE
    elif finding.old and finding.kind == "discrepancy":
        kind, values = (
            "words",
            place | {"old": finding.old, "new": finding.new, "reason": say("correction.outvoted")},
        )
    elif finding.old and finding.kind == "suspect":
        kind, values = "words", place | {"old": finding.old, "new": finding.new, "reason": say("correction.misread")}
    elif finding.old:
        words = {"old": finding.old[:50], "new": finding.new, "reason": say("correction.instruction")}
        kind, values = "instruction", place | words
    else:
        return None
    return spell_entry(kind, values)
