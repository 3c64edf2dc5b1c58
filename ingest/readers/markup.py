"""Inline Markdown and HTML to plain text. Formulas between `$` are left as they are."""

import html
import re
import unicodedata

from ...corpus.text.formulas import INLINE
from ...corpus.text.patterns import lazy
from .scripts import script

# Noncharacters, by which a reader says what it knows for sure: where a paragraph ends, and which words are a footnote.
PARAGRAPH_END, NOTE_OPEN, NOTE_TEXT, NOTE_CLOSE = "\ufdd0\ufdd1\ufdd2\ufdd3"

# A PDF often names the radical that shares a character's glyph.
_RADICALS = {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)} | dict(
    zip(
        "⺟⺠⻁⻄⻅⻆⻉⻋⻑⻒⻓⻔⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻧⻨⻩⻪⻫⻬⻭⻮⻯⻰⻱⻲⻳",
        "母民虎西见角贝车長镸长门青韦页风飞食马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀龟",
        strict=True,
    )
)
_AS_SAVED = str.maketrans(
    {"\u00a0": " ", "\u2007": " ", "\u2009": " ", "\u202f": " ", "\u3000": " ", "\u2011": "-", "\u2010": "-"}
    | {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\uf02a": "*", "∗": "*"}
    | {"ﬅ": "st", "ﬆ": "st", "\u2002": " ", "\u2003": " ", "\u200a": " "}
    | _RADICALS
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff\ue000", "")
    | dict.fromkeys("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069", "")  # they reorder what is shown
    | {chr(code): " " for code in (*range(32), *range(0x7F, 0xA0)) if chr(code) not in "\t\n\f"}
)
_SAVED_ODDLY = re.compile(f"[{''.join(map(chr, _AS_SAVED))}]")
_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f]")  # as a character reference may spell one
_STAR = "\ue000"  # stands for an escaped asterisk while emphasis is removed
_MARKUP = re.compile(rf"[$*<\]\\&{_STAR}]")  # a text with none of these is plain already
# Markdown may pad a formula: on both sides of one symbol, or anywhere if it has signs that only LaTeX uses.
_PADDED = r"(?<![A-Z\d])\$(?: +[^\W\d]\w? +|(?![^$]* [a-z]{3,} [a-z]{2,} )(?=[^$]*[\\^_=])[^$]{1,2000})\$(?!\d)"
FORMULA = lazy(rf"(\$\$[^$]{{1,4000}}\$\$|(?<!\\)(?:{INLINE}|{_PADDED}))")
_BROKEN_ENTITY = re.compile(r"<sup>(&#?)</sup>(\w{2,5};)")
_SCRIPT = re.compile(r"(?i)<(sup|sub)(?: [^<>]{0,200})?>((?:[^<>]|</?(?:[biu]|em|strong)>){0,80})</\1>")
_TAG = re.compile(r"</?(?:su[pb]|[biu]|em|strong|span|ins|font|mark|[uo]l|li|p|br|small|math)(?: [^<>]{0,200})?/?>")
_EMPHASIS = re.compile(r"(\*{1,3})(?=[^\s*])([^*]{1,600}?)(?<=[^\s*])\1")
_LOOSE_EMPHASIS = re.compile(r"^\* ?([^\W\d][^*.]{1,80}?) ?\*$")  # a title in italics, spaces and all
_LINK = re.compile(r"(!?)\[([^\[\]]{0,300})\]\([^()\s]{0,500}\)")
_ESCAPE = re.compile(r"\\([\\`_{}\[\]()#+.!|<>$~-])")


def normalise(text: str) -> str:
    """Undo what editors and typesetters do: odd spaces, soft hyphens, ligatures, decomposed accents."""
    for line_end in ("\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    text = re.sub("\u00ad\n|\x1b\\[[0-9;]{0,20}m", "", text)
    return unicodedata.normalize("NFC", _SAVED_ODDLY.sub(lambda odd: odd[0].translate(_AS_SAVED), text))


def _script(found: re.Match[str]) -> str:
    before = _TAG.sub("", found.string[max(0, found.start() - 40) : found.start()])
    return script(html.unescape(_TAG.sub("", found[2])), found[1].lower() == "sup", before)


def _prose(text: str) -> str:
    if "<" in text:
        text = _BROKEN_ENTITY.sub(lambda entity: html.unescape(entity[1] + entity[2]), text)
        text = _SCRIPT.sub(lambda found: _script(found).replace("\\", "&#92;"), text)
        text = _TAG.sub(lambda tag: " " if tag[0].startswith(("<br", "<li")) else "", text)
    if "](" in text:
        text = _LINK.sub(lambda link: "" if link[1] else link[2], text)
    if "\\" in text:
        text = _ESCAPE.sub(r"\1", text)
    return _CONTROL.sub(" ", html.unescape(text)) if "&" in text and ";" in text else text


def plain(text: str, markdown: bool = True) -> str:
    """One block of marked-up text as plain text."""
    if markdown and _MARKUP.search(text):
        pieces = FORMULA.split(text) if "$" in text else [text]
        for index, piece in enumerate(pieces):
            if index % 2:
                pieces[index] = f"${piece.strip('$').strip()}$".replace("*", _STAR)
            else:
                pieces[index] = _prose(piece.replace("\\*", _STAR).replace("<sup>*", f"<sup>{_STAR}"))
        text = "".join(pieces)
        if "*" in text:
            text = _EMPHASIS.sub(r"\2", _EMPHASIS.sub(r"\2", text.replace("****", "** **")))
            text = _LOOSE_EMPHASIS.sub(r"\1", text)
        text = text.replace(_STAR, "*")
    return (re.sub(r" {2,}", " ", text) if "  " in text else text).strip(" ")
