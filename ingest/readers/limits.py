"""How much a source may hold. Each limit is far above any real resolution, gazette or convention."""

from ...corpus.model.errors import InforceError

MEGABYTE = 1_000_000
FILE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 50 * MEGABYTE  # the text parts of a DOCX
TAGS = 2_000_000  # in those parts, or in a web page
STYLE_BYTES = 5 * MEGABYTE  # the CSS of a web page, without the fonts and pictures in it
ARCHIVE_BYTES = 300 * MEGABYTE  # a zip unpacked, with those inside it; or the pictures of a DOCX
MEMBERS = 2000
ARCHIVE_DEPTH = 3  # zips inside one another
CONVERSION_SECONDS = 180
DEPTH = 200  # elements inside one another, in HTML or DOCX
PAGES = 5000
SCANNED_PAGES = 1000  # that need OCR, in one file
PIXELS = 80_000_000  # of one page of an image; A3 at 600 dpi has 70 million


def check_size(name: str, size: int) -> None:
    if size > FILE_BYTES:
        raise InforceError(f"{name} is larger than the limit of {FILE_BYTES // MEGABYTE} MB a file; split it")


def check_unpacked(name: str, size: int) -> None:
    if size > UNPACKED_BYTES:
        raise InforceError(f"{name} unpacks to more than the limit of {UNPACKED_BYTES // MEGABYTE} MB; split it")


def check_tags(name: str, tags: int) -> None:
    if tags > TAGS:
        raise InforceError(f"{name} has more markup than the limit of {TAGS:,} tags; split it")


def check_styles(name: str, size: int) -> None:
    if size > STYLE_BYTES:
        raise InforceError(
            f"{name} has more CSS than the limit of {STYLE_BYTES // MEGABYTE} MB; print it to PDF from a browser and ingest that"
        )


def check_archive(name: str, size: int) -> None:
    if size > ARCHIVE_BYTES:
        raise InforceError(f"{name} unpacks to more than the limit of {ARCHIVE_BYTES // MEGABYTE} MB; split it")


def check_members(name: str, members: int, depth: int) -> None:
    if members > MEMBERS:
        raise InforceError(f"{name} holds more than the limit of {MEMBERS:,} files; unpack it and ingest the folder")
    if depth > ARCHIVE_DEPTH:
        raise InforceError(f"{name} nests archives deeper than the limit of {ARCHIVE_DEPTH}; unpack it")


def check_depth(name: str, depth: int) -> None:
    if depth > DEPTH:
        raise InforceError(f"{name} nests its markup deeper than the limit of {DEPTH} levels; save it as plain text")


def check_pages(name: str, pages: int) -> None:
    if pages > PAGES:
        raise InforceError(f"{name} has {pages} pages, over the limit of {PAGES}; split it")


def check_scanned_pages(name: str, pages: int) -> None:
    if pages > SCANNED_PAGES:
        raise InforceError(f"{name} has more scanned pages than the limit of {SCANNED_PAGES}; split it")
