"""Bytes to text, in the encodings that editors save. An encoding is marked, proved or asked for: never guessed."""

import codecs
import re
from collections import Counter

from ...corpus.model.errors import InforceError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
# What is saved under these names is, in practice, in the larger set.
_SUPERSETS = {"ascii": "cp1252", "iso8859-1": "cp1252", "gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950"}
_EXAMPLES = "utf-8, utf-16, windows-1252, gb18030 or big5"
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c\x1d]")
_FOREIGN = re.compile(r"[^\x00-\x7f]")
_UNWESTERN = re.compile(
    r"[^\x00-\x7fáàâãäåæçéèêëíîïñóôõöøúùûüœßÁÀÂÃÄÅÇÉÈÊÍÑÓÔÕÖØÚÜ\xa0\xad¡¿ªº°±²³¹µ·×÷¼½¾§¶©®™«»‘’“”„–—…•†‡€£´]"
    r"|(?<=[a-z])[À-Ö]|(?<=[a-z])[¡¿‡†•«„§±](?=[a-z])|(?<=[À-ÿ]{3})[À-ÿ]"
)
_SAMPLE = 200_000  # characters
_FRONT_MATTER = re.compile(
    r"\s*---[ \t]*\n(?=[\w-]+:\s)(?:(?:[\w-]+:(?:[ \t].*)?|[ \t#].*|- .*|)\n){1,200}?(?:---|\.\.\.)[ \t]*(?=\n|\Z)"
)


def codec(label: str) -> str | None:
    """Python's name for a text encoding, if it knows one."""
    try:
        name = codecs.lookup(label.strip()).name
        b"    ".decode(name, "ignore")
    except (LookupError, ValueError):
        return None
    return None if "escape" in name or name == "punycode" else _SUPERSETS.get(name, name)


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _strictly(name: str, data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InforceError(
            f"{name} is not {encoding.removesuffix('-sig').upper()} text at line {line};"
            " mend it there, or name its encoding with --encoding"
        ) from None


def _is_everyday_chinese(character: str) -> bool:
    """Whether it is punctuation, or among the common characters of either script."""
    if not "\u4e00" <= character <= "\u9fff":
        return re.match("[\xa0-\xff\u0391-\u03c9\u2010-\u22ff\u3000-\u301f\uff01-\uff5e]", character) is not None
    simplified, traditional = character.encode("gb2312", "ignore"), character.encode("big5", "ignore")
    return b"\xb0" <= simplified < b"\xd8" or b"\xa4" <= traditional < b"\xc6\x7f"


def _reads_well(text: str, encoding: str) -> bool:
    """Whether the characters outside ASCII are those that the encoding's languages use."""
    start = found.start() if (found := _FOREIGN.search(text)) else 0
    sample = text[start : start + _SAMPLE]
    counts = Counter(_FOREIGN.findall(sample))
    if encoding == "cp1252":
        return len(_UNWESTERN.findall(sample)) <= counts.total() * 0.05
    if re.search("[\u4e00-\u9fff]", sample) and not re.search("[\u4e00-\u9fff]{3}", sample):
        return False  # an accent and the letter after it can pass for one character
    return sum(n for character, n in counts.items() if _is_everyday_chinese(character)) >= counts.total() * 0.95


def _unmarked_utf16(data: bytes) -> str:
    """Its byte order, told by the side on which the zero bytes of spaces, digits and line ends fall."""
    even, odd = data[:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) < max(3 * min(even, odd), min(len(data), _SAMPLE) / 100):
        return ""
    return "utf-16-be" if even > odd else "utf-16-le"


def _refuse_binary(name: str, text: str) -> None:
    sample = text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise InforceError(f"{name} is a binary or damaged file, not text; ingest PDF, DOCX, HTML, Markdown or text")


def _in_doubt(name: str, data: bytes) -> InforceError:
    from charset_normalizer import from_bytes

    likely = from_bytes(data[:_SAMPLE], cp_isolation=["cp1252", "gb18030", "cp950", "cp850", "mac_roman"]).best()
    hint = f" (perhaps {likely.encoding})" if likely else ""
    return InforceError(f"{name} is not UTF-8 and its encoding is in doubt{hint}; name it with --encoding: {_EXAMPLES}")


def _detect(name: str, data: bytes, declared: str) -> str:
    if (
        b"\0" in data
        and (order := _unmarked_utf16(data))
        and (text := _attempt(data, order))
        and re.search(r"[ \n]", text)
    ):
        return text
    if (text := _attempt(data, "utf-8")) is not None:
        return text
    loose = data[: _SAMPLE * 5].decode("utf-8", "replace")
    _refuse_binary(name, loose)
    if len(_FOREIGN.findall(loose)) > 2 * loose.count("\ufffd"):  # UTF-8 that is cut short or has stray bytes
        return _strictly(name, data, "utf-8")
    stated = codec(declared)
    if stated and stated != "cp1252" and not stated.startswith("utf") and (text := _attempt(data, stated)):
        return text
    readings = {
        encoding: text
        for encoding in ("cp1252", "gb18030", "cp950")
        if (text := _attempt(data, encoding) or (_attempt(data, "big5hkscs") if encoding == "cp950" else None))
    }
    fitting = [encoding for encoding, text in readings.items() if _reads_well(text, encoding)]
    if len(fitting) == 1:
        return readings[fitting[0]]
    if stated in readings:
        return readings[stated]
    raise _in_doubt(name, data)


def decode(name: str, data: bytes, chosen: str = "", declared: str = "") -> str:
    """A file's text: by its byte-order mark, else the encoding `chosen` by the user, else its content or `declared`."""
    encoding = codec(chosen) if chosen else ""
    if encoding is None:
        raise InforceError(f"--encoding {chosen} is not a known encoding; try {_EXAMPLES}")
    if encoding == "utf-16":
        encoding = _unmarked_utf16(data) or encoding
    encoding = next((marked for mark, marked in _MARKS if data.startswith(mark)), encoding)
    text = _strictly(name, data, encoding) if encoding else _detect(name, data, declared)
    _refuse_binary(name, text)
    return text.removeprefix("\ufeff")


def without_front_matter(text: str) -> str:
    """Blank out a YAML block at the top, so that every other line keeps its number."""
    text = re.sub(r"\r\r\n|\r\n?", "\n", text)
    found = _FRONT_MATTER.match(text)
    return "\n" * found[0].count("\n") + text[found.end() :] if found else text
