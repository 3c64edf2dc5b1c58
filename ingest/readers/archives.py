"""Zip archives: told from the office files that are zips too, and unpacked in memory within stated limits."""

import io
import lzma
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...corpus.model.errors import InforceError
from . import limits

ZIP = (b"PK\x03\x04", b"PK\x05\x06")
MAIN_PART = re.compile(r"word/document\d*\.xml")
DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    struct.error,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    OverflowError,
)

_CLUTTER = re.compile(
    r"(?is)\..*|~\$.*|.*~|.*\.(?:lnk|url|webloc|tmp|crdownload|part)|.*:Zone\.Identifier"
    r"|(?:eh)?thumbs\.db|desktop\.ini|__MACOSX|Icon\r|\$RECYCLE\.BIN|System Volume Information|@eaDir"
)


@dataclass(frozen=True, slots=True)
class Member:
    """A file of an archive, or why it cannot be had. Its names are only ever shown, never opened."""

    label: str
    name: str
    data: bytes = b""
    fault: str = ""


def is_clutter(parts: Sequence[str]) -> bool:
    """Whether a path leads to what an operating system or editor leaves in a folder."""
    return any(_CLUTTER.fullmatch(part) for part in parts if part not in (".", ".."))


def unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the size that the member declares. Other methods than deflate cannot be held to it."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise NotImplementedError
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def zip_kind(data: bytes) -> str:
    """`docx`, `odt`, `office` for another office file, `archive` or `damaged`; nothing if it is no zip."""
    if not data.startswith(ZIP):
        return ""
    if data.count(b"PK\x01\x02") > 10 * limits.MEMBERS:  # too many even to list
        return "archive"
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            if "mimetype" in names:
                with archive.open("mimetype") as file:
                    return "odt" if b"opendocument.text" in file.read(100) else "office"
    except DAMAGE:
        return "damaged"
    return "docx" if any(map(MAIN_PART.fullmatch, names)) else "office" if "[Content_Types].xml" in names else "archive"


def _parts(member: zipfile.ZipInfo) -> list[str]:
    """Its name, which a zip need not mark as UTF-8 when it is."""
    name = member.filename
    if not member.flag_bits & 0x800:
        for encoding in ("utf-8", "gb2312"):
            try:
                name = name.encode("cp437").decode(encoding)
                break
            except UnicodeError:
                continue
    return re.split(r"[/\\]", name)


class _Unpacking:
    """The limits count an archive together with those inside it."""

    def __init__(self, name: str) -> None:
        self.name, self.size, self.count = name, 0, 0

    def members(self, label: str, data: bytes, depth: int) -> Iterator[Member]:
        limits.check_members(self.name, data.count(b"PK\x01\x02") // 10, depth)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            listed = sorted(archive.infolist(), key=lambda each: each.filename)
            wanted = [each for each in listed if _parts(each)[-1] and not is_clutter(_parts(each))]
            self.size += sum(each.file_size for each in wanted)
            self.count += len(listed)
            limits.check_members(self.name, self.count, depth)
            limits.check_archive(self.name, self.size)
            for each in wanted:
                member = self.member(archive, each, f"{label}/{'/'.join(_parts(each))}")
                if zip_kind(member.data) == "archive":
                    yield from self.members(member.label, member.data, depth + 1)
                else:
                    yield member

    def member(self, archive: zipfile.ZipFile, each: zipfile.ZipInfo, label: str) -> Member:
        name = _parts(each)[-1]
        if each.flag_bits & 1:
            return Member(label, name, fault=f"{label} is encrypted; unpack it with its password")
        if each.external_attr >> 28 == 0o12:
            return Member(label, name, fault=f"{label} is a link, not a file")
        try:
            limits.check_size(label, each.file_size)
            return Member(label, name, unpacked(archive, each))
        except InforceError as error:
            return Member(label, name, fault=str(error))
        except NotImplementedError:
            return Member(label, name, fault=f"{label} is packed by a method that is not read; unpack it first")
        except DAMAGE:
            return Member(label, name, fault=f"{label} is damaged; copy or download the archive again")


def members(name: str, data: bytes) -> list[Member]:
    """The files of an archive and of the archives in it. Over a limit, all are refused."""
    try:
        found = list(_Unpacking(name).members(name, data, 1))
    except DAMAGE:
        raise InforceError(f"{name} is a damaged archive; copy or download it again") from None
    if not found:
        raise InforceError(f"{name} holds no files to ingest")
    return found
