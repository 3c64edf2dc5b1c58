"""What Markdown holds besides its wording: pictures, struck-out words, comments and HTML. Every line keeps its number."""

import base64
import binascii
import re
from collections.abc import Callable
from urllib.parse import unquote_to_bytes

from ...corpus.model.pictures import keep
from .ledger import set_aside
from .symbol_fonts import is_symbol_font, signs

_WITHIN = r"(?:[^\n]|\n(?![ \t]*\n))"  # a character of the same paragraph
_STRUCK = re.compile(
    rf"~~(?<![\\~]~~)(?![\s~])(?P<words>{_WITHIN}{{1,5000}}?)(?<![\s~])~~(?!~)"
    rf"|<(?P<tag>s|del|strike|span(?=[^<>]{{0,200}}line-through))(?: [^<>]{{0,300}})?>(?P<inner>[\s\S]{{0,5000}}?)</(?P=tag)>",
    re.I,
)
_COMMENT = re.compile(r"<!--([\s\S]{0,5000}?)-->")
_PICTURE = re.compile(
    r"!(?<!\\!)\[(?P<alt>[^\[\]]{0,1000})\]"
    r"(?:\( *<?(?P<address>(?:[^()<>\n\"]|\([^()\n]{0,50}\))*+)>? *(?:\"[^\"\n]{0,300}\" *)?\)|\[(?P<label>[^\[\]]{0,99})\])"
    r"|<(?P<tag>img\b[^<>]*+>)",
    re.I,
)
_DEFINITION = re.compile(r"(?m)^ {0,3}\[([^\[\]\n]{1,99})\]: *<?([^\s<>]+)>?(?: +\"[^\"\n]*\")? *$")
_FONT = re.compile(r"""(?i)<(font|span) [^<>]{0,200}?(?:face=|font-family:) ?["']?([\w ]+)[^<>]{0,200}>([^<>]*)</\1>""")
_MATH = re.compile(r"(?is)<math\b[^<>]{0,300}>\s*<.{0,20000}?</math>")
_TABLE = re.compile(r"(?is)<table\b(?:(?!<table\b).)*?</table>")
_DATA = re.compile(r"(?is)\s*data:image/(\w+)([^,]{0,100}),(.*)")
_FORMULA = re.compile("(?i)equation|formula|math|latex")


def picture(address: str, description: str = "") -> str:
    """The mark for a picture. Only one that its address spells out is kept, since nothing is fetched."""
    data, suffix = b"", ""
    if found := _DATA.match(address):
        data, suffix, address = unquote_to_bytes(found[3]), found[1], ""
        try:
            data = base64.b64decode(data + b"==") if "base64" in found[2].lower() else data
        except binascii.Error:
            data = b""
    return keep(data, suffix, "formula" if _FORMULA.search(f"{address} {description}") else "figure")


def _replaced(pattern: re.Pattern[str], text: str, change: Callable[[re.Match[str], int], str]) -> str:
    """`change` is given each match with its line. Line ends that it drops follow at the end of that line."""
    pieces, at, line, owed = [], 0, 1, 0
    for found in (*pattern.finditer(text), None):
        between = text[at : found.start() if found else None]
        line += between.count("\n")
        if "\n" in between:
            between, owed = between.replace("\n", "\n" * (owed + 1), 1), 0
        pieces.append(between)
        if found:
            pieces.append(change(found, line))
            owed = max(0, owed + found[0].count("\n") - pieces[-1].count("\n"))
            at, line = found.end(), line + found[0].count("\n")
    return "".join(pieces)


def _dropped(words: str, reason: str, line: int) -> str:
    set_aside(words, reason, line)
    return "\n" * words.count("\n") if "\n\n" in words else ""


def _comment(found: re.Match[str], line: int) -> str:
    """A converter from PDF may leave a comment of one word in place of a picture or formula."""
    if stand_in := re.fullmatch(r"(?i)\s*(image|figure|formula|equation)[\w-]*\s*", found[1]):
        return picture("", stand_in[1])
    return _dropped(found[1], "comment", line)


def _pictures(text: str) -> str:
    addresses = {found[1].lower(): found[2] for found in _DEFINITION.finditer(text)} if "]:" in text else {}
    used = set()

    def mark(found: re.Match[str], line: int) -> str:
        said = {
            name.lower(): value for name, _, value in re.findall(r"""(?s)\b(\w+)=(["'])(.*?)\2""", found["tag"] or "")
        }
        description = found["alt"] or said.get("alt", "")
        address = found["address"] or said.get("src", "")
        if found["label"] is not None:
            used.add(label := (found["label"] or description).lower())
            address = addresses.get(label, "")
        set_aside(description, "description of a picture", line)
        return picture(address, description)

    text = _replaced(_PICTURE, text, mark)
    return _DEFINITION.sub(lambda found: "" if found[1].lower() in used else found[0], text) if used else text


def read_markdown(name: str, text: str) -> str:
    """The text with a mark for each picture, and without what a reader of the page would not take for its wording."""

    def as_html(found: re.Match[str], line: int) -> str:
        from .html import read_html

        return read_html(name, found[0].encode("utf-8", "replace"), "utf-8")

    if "<" in text:
        text = _replaced(_COMMENT, text, _comment)
        text = _replaced(_TABLE, text, as_html)
        text = _replaced(_MATH, text, lambda found, line: as_html(found, line).removeprefix("# ")[:-1])
        text = _FONT.sub(lambda found: signs(found[3], found[2]) if is_symbol_font(found[2]) else found[0], text)
    if "<" in text or "~~" in text:
        text = _replaced(
            _STRUCK, text, lambda found, line: _dropped(found["words"] or found["inner"], "struck-out text", line)
        )
    return _pictures(text) if "![" in text or re.search("(?i)<img", text) else text
