"""How much a source may hold. Each limit is far above any real resolution, gazette or convention."""

from ...corpus.model.errors import InforceError

MEGABYTE = 1_000_000
FILE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE  # the text parts of a DOCX; its pictures are never unpacked
DEPTH = 200  # elements inside one another, in HTML or DOCX
PAGES = 5000


def check_size(name: str, size: int) -> None:
    if size > FILE_BYTES:
        raise InforceError(f"{name} is larger than the limit of {FILE_BYTES // MEGABYTE} MB a file; split it")


def check_unpacked(name: str, size: int) -> None:
    if size > UNPACKED_BYTES:
        raise InforceError(f"{name} unpacks to more than the limit of {UNPACKED_BYTES // MEGABYTE} MB; split it")


def check_depth(name: str, depth: int) -> None:
    if depth > DEPTH:
        raise InforceError(f"{name} nests its markup deeper than the limit of {DEPTH} levels; save it as plain text")


def check_pages(name: str, pages: int) -> None:
    if pages > PAGES:
        raise InforceError(f"{name} has {pages} pages, over the limit of {PAGES}; split it")
