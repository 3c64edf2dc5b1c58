"""The recorded releases, and the folders that they wrote."""

import io
import json
import re
import tarfile
from functools import cache
from pathlib import Path

from timed_files import put_back, taken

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
        for name, data, moment in taken(folder):
            member = tarfile.TarInfo(name)
            member.size, member.pax_headers = len(data), {"comment": str(moment)}  # tar's own times are not exact
            packed.addfile(member, io.BytesIO(data))


@cache
def _members(release):
    with tarfile.open(RECORDS / release / "folders.tar.xz") as packed:
        return [(each.name, packed.extractfile(each).read(), int(each.pax_headers["comment"])) for each in packed]


def unpack(release, folder, *tops):
    """Put the files whose paths begin with any of `tops` in a folder, as the release left them."""
    put_back(folder, (each for each in _members(release) if each[0].startswith(tops)))
    return folder
