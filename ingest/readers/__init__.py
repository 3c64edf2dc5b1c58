"""File formats to lines of text. A file's content says what it is; its name only settles doubts.

May import: no other room.
"""

import re
from functools import partial

from ...corpus.model.errors import InforceError
from ...corpus.store.sources import Source
from . import limits
from .archives import ZIP, zip_kind
from .encodings import decode, without_front_matter
from .markdown import read_markdown
from .paged_text import without_running_heads

_REFUSED = (
    (
        rb"GIF8[79]a|BM....\0\0\0\0|RIFF....WEBP|....ftyp(?:hei|avi|mif)",
        "is an image of a kind that is not read; save it as PNG, JPEG or TIFF",
    ),
    (
        rb"\x1f\x8b|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY",
        "is an archive other than zip; unpack it and ingest the files in it",
    ),
    (rb"(?:From: <Saved by|MIME-Version:).{0,999}multipart/related", "is a web archive; save the page as HTML or PDF"),
)
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
_PDF = re.compile(rb"(?:\A|[\r\n\xbf])\s{0,9}%PDF-\d")
_RTF = re.compile(rb"(?:\xef\xbb\xbf)?\s{0,9}\{\\rtf")
_PAGE = re.compile(r"(?is)\s*(?:(?><\?xml.*?>|<!--.*?-->)\s*)*+<(?:!doctype\s+html|html|head|body|meta)\b")
_META_LINES = re.compile(r"(?i)\A(?:\s*<meta\b[^<>]*>)+")
_TAG = re.compile(r"(?i)<(?:p|div|h[1-6]|br|table|li|pre|body)\b")


def _refuse_unreadable(name: str, data: bytes) -> None:
    if data.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InforceError(f"{name} is encrypted; open it with its password and save a copy without one")
        raise InforceError(f"{name} is an old Office file, damaged or not from Word; save its text as .docx")
    for signature, reason in _REFUSED:
        if re.match(signature, data, re.DOTALL):
            raise InforceError(f"{name} {reason}")


def _is_html(name: str, data: bytes) -> bool:
    opening = data[:8000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff").decode("latin-1")
    if name.endswith((".html", ".htm", ".xhtml")):
        return bool(_PAGE.match(opening) or _TAG.search(opening) or opening.lstrip().startswith("<"))
    if (rest := _META_LINES.sub("", opening)) != opening and not _PAGE.match(rest):  # Markdown may declare its charset
        return bool(_TAG.search(rest)) and not name.endswith((".md", ".markdown")) and not re.search(r"(?m)^#", rest)
    return bool(_PAGE.match(opening))


def _office_kind(name: str, data: bytes) -> str:
    """`docx`, `odt`, `doc` or `rtf`; nothing for a file of another family."""
    if data.startswith(_OLD_OFFICE):
        return "doc" if "WordDocument".encode("utf-16-le") in data else ""
    if _RTF.match(data):
        return "rtf"
    kind = zip_kind(data)
    if kind == "damaged":
        what = "DOCX" if b"word/" in data else "archive or office file"
        raise InforceError(f"{name} is a damaged {what}; copy or download it again")
    if kind in ("archive", "office"):
        raise InforceError(f"{name} is an archive or an office file that is not a text; save its text as .docx")
    return kind


def is_image(data: bytes) -> bool:
    return data.startswith(_IMAGES)


def has_pages(data: bytes) -> bool:
    """Whether a file's lines are numbered by page."""
    return is_image(data) or bool(_PDF.search(data, 0, 1024))


def is_text(data: bytes) -> bool:
    """Whether a file is read as characters, if at all: it has no pages, and is no archive or office file."""
    return not (has_pages(data) or data.startswith((_OLD_OFFICE, *ZIP)) or _RTF.match(data))


def _read(source: Source) -> tuple[str, bool]:
    name, data = source.name, source.data
    if kind := _office_kind(name, data):
        from .conversion import to_docx
        from .docx import read_docx

        if kind != "docx":
            data = source.derive("converted.docx", lambda: to_docx(name, source.data, kind))
        return read_docx(name, data), True
    if _PDF.search(data, 0, 1024):
        from .pdf import read_pdf
        from .text_layer import completed

        return read_pdf(name, data, partial(completed, source)), True
    if data.startswith(_IMAGES):
        from .scans import read_image

        return read_image(source), True
    _refuse_unreadable(name, data)
    if _is_html(name.lower(), data):
        from .html import read_html

        return read_html(name, data, source.encoding), True
    text = without_front_matter(decode(name, data, source.encoding))
    text = _META_LINES.sub(lambda tags: "\n" * tags[0].count("\n"), text)
    markdown = not name.lower().endswith(".txt") or re.search(r"(?:\A|[\r\n])#|!\[.{0,300}\]\(", text) is not None
    return read_markdown(name, text) if markdown else without_running_heads(text), markdown


def read_text(source: Source) -> tuple[str, bool]:
    """A file's text, and whether it carries Markdown."""
    limits.check_size(source.name, len(source.data))
    if not source.data:
        raise InforceError(f"{source.name} is empty and holds no text; copy or download it again")
    text, markdown = _read(source)
    if not text.strip():
        raise InforceError(
            f"{source.name} holds no text; if it shows only pictures of pages, save it as PDF, which is read by OCR"
        )
    return text, markdown
