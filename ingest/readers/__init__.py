"""File formats to lines of text. A file's content says what it is; its name only settles doubts.

May import: no other room.
"""

import re

from ...corpus.model.errors import InforceError
from ...corpus.store.sources import Source
from . import limits
from .encodings import decode, without_front_matter

_RESAVE = "open it in Word or LibreOffice and save it as .docx"
_REFUSED = (
    (
        rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0\0\0\0|RIFF....WEBP|....ftyp(?:hei|avi|mif)",
        "is an image, with no text; run OCR on it and ingest the result",
    ),
    (rb"\{\\rtf", f"is RTF, which is not read; {_RESAVE}"),
    (rb"\x1f\x8b|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY", "is an archive; unpack it and ingest the files in it"),
    (rb"(?:From: <Saved by|MIME-Version:).{0,999}multipart/related", "is a web archive; save the page as HTML or PDF"),
)
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PDF = re.compile(rb"(?:\A|[\r\n\xbf])\s{0,9}%PDF-\d")
_PAGE = re.compile(r"(?is)\s*(?:(?><\?xml.*?>|<!--.*?-->)\s*)*+<(?:!doctype\s+html|html|head|body|meta)\b")
_META_LINES = re.compile(r"(?i)\A(?:\s*<meta\b[^<>]*>)+")
_TAG = re.compile(r"(?i)<(?:p|div|h[1-6]|br|table|li|pre|body)\b")


def _refuse_unreadable(name: str, data: bytes) -> None:
    if data.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InforceError(f"{name} is encrypted; open it with its password and save a copy without one")
        raise InforceError(f"{name} is an old Office file (.doc), which is not read; {_RESAVE}")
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


def _read(source: Source) -> tuple[str, bool]:
    name, data = source.name, source.data
    if data.startswith(b"PK\x03\x04"):
        from .docx import read_docx

        return read_docx(name, data), True
    if _PDF.search(data, 0, 1024):
        from .pdf import read_pdf

        return read_pdf(name, data), True
    _refuse_unreadable(name, data)
    if _is_html(name.lower(), data):
        from .html import read_html

        return read_html(name, data, source.encoding), True
    text = without_front_matter(decode(name, data, source.encoding))
    text = _META_LINES.sub(lambda tags: "\n" * tags[0].count("\n"), text)
    return text, not name.lower().endswith(".txt") or re.search(r"(?:\A|[\r\n])#", text) is not None


def read_text(source: Source) -> tuple[str, bool]:
    """A file's text, and whether it carries Markdown."""
    limits.check_size(source.name, len(source.data))
    if not source.data:
        raise InforceError(f"{source.name} is empty and holds no text; copy or download it again")
    text, markdown = _read(source)
    if not text.strip():
        raise InforceError(f"{source.name} holds no text; if it shows only pictures of pages, run OCR on them")
    return text, markdown
