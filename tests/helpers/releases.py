"""The recorded releases, and their folders packed with the exact times by which an index is known to be current."""

import io
import json
import os
import re
import tarfile
from functools import cache
from pathlib import Path

RECORDS = Path(__file__).resolve().parents[1] / "data" / "releases"
RELEASES = sorted(path.parent.name for path in RECORDS.glob("*/surface.json"))


@cache
def recorded(release):
    return json.loads((RECORDS / release / "surface.json").read_text("utf-8"))


def each_release(part):
    """Parameters for a test: every release with every key of one part of its record."""
    return [(release, key) for release in RELEASES for key in recorded(release)[part]]


def writes(use):
    """Whether a command line or a call changes a corpus, and so needs a copy of its own."""
    return bool(re.search(r"\b(?:ingest|remove|rebuild|inforce demo|fix|accept)\b", use))


def pack(folder, archive):
    with tarfile.open(archive, "w:xz", format=tarfile.PAX_FORMAT) as packed:
        for path in sorted(path for path in folder.rglob("*") if path.is_file()):
            member, data = tarfile.TarInfo(path.relative_to(folder).as_posix()), path.read_bytes()
            member.size, member.pax_headers = len(data), {"comment": str(path.stat().st_mtime_ns)}
            packed.addfile(member, io.BytesIO(data))


@cache
def _members(release):
    with tarfile.open(RECORDS / release / "folders.tar.xz") as packed:
        return [(each.name, packed.extractfile(each).read(), int(each.pax_headers["comment"])) for each in packed]


def unpack(release, folder, *tops):
    """Put the files whose paths begin with any of `tops` in a folder, as the release left them."""
    for name, data, moment in _members(release):
        if name.startswith(tops):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
            os.utime(folder / name, ns=(moment, moment))
    return folder
