"""What a block's punctuation and length say about its part in the text."""

import re
from enum import Enum, auto

from ...corpus.languages.language import Language
from ...corpus.text.folding import HAN
from ...corpus.text.quotation import CLOSES, OPENS


class Ending(Enum):
    COLON = auto()  # announces a list
    LIST = auto()  # an item with more to come
    STOP = auto()
    CUT = auto()  # stops in mid-sentence
    OPEN = auto()  # no punctuation, and no sign that more must follow


_TRAILING = f"{CLOSES}’'*†⁰¹²³⁴⁵⁶⁷⁸⁹ "
_LAST_WORD = re.compile(r"([^\s;,:.；，*\"”]+)[\s*\"”]*([;,:.；，]?)")  # and the stop before it, read backwards
_KEY_LINE = re.compile(r"(?:\$[^$]{1,60}\$|[^\s=]{1,12}(?: [^\s=]{1,8})?) ?=|\$[^$]{1,40}\$ ")


def ending(text: str, language: Language) -> Ending:
    tail = text[-40:].rstrip(_TRAILING)
    if not tail:
        return Ending.OPEN
    if tail[-1] in ":：—" or tail.endswith((" -", " –")):
        return Ending.COLON
    if tail[-1] in ";,；，、":
        return Ending.LIST
    if tail[-1] in ".。?!" or tail.endswith((".)", "。)", "。）")):
        return Ending.STOP
    last = _LAST_WORD.match(tail.removesuffix("\n")[::-1])
    word = last[1][::-1] if last else ""
    if last and language.patterns["conjunctions"].fullmatch(word):
        return Ending.LIST if last[2] or len(text) < 120 else Ending.OPEN
    if last and (language.patterns["unfinished"].fullmatch(word) or "-" in word and re.search(r"[a-z]-$", tail)):
        return Ending.CUT
    wordy = len(text) > 130 if language.spaced else len(text) > 28
    return Ending.CUT if wordy and tail[-1].isalpha() and not text.isupper() and _has_stop(text) else Ending.OPEN


def _has_stop(text: str) -> bool:
    return len(text) > 220 or re.search(r"[.;] |[,，。]", text) is not None


def is_key_line(text: str) -> bool:
    """A line that defines a symbol: `v = the volume`."""
    return _KEY_LINE.match(text[:80]) is not None


def key_symbol(text: str) -> str:
    """The symbol that a line defines, if it defines one."""
    found = re.match(r"""["“«]?\$?([^\s=$]{1,12})\$? ?=""", text)
    return found[1] if found else ""


def is_title(text: str, language: Language) -> bool:
    """Short, capitalised and unpunctuated, as a heading is."""
    words = text.lstrip(OPENS).removesuffix("etc.")
    if not words or len(words) > (220 if language.spaced else 45) or "\t" in words or "=" in words:
        return False
    if words[0].islower() or not (words[0].isalpha() or words[0] in "'\"") or re.search(r"[a-z]{3}\. [A-Z]", words):
        return False
    end = ending(words, language)
    long_title = end == Ending.CUT and len(words) > 130 and len(words.rpartition(" ")[2]) > 3
    return end == Ending.OPEN or long_title or (text.endswith("etc.") and len(text) < 90)


def is_scrap(text: str) -> bool:
    """A piece of a formula or table that a converter has put on a line of its own."""
    return text.endswith("=") or (len(text) < 40 and not re.search(rf"[^\W\d_]{{3}}|[{HAN}]", text))
