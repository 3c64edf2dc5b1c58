"""A text as the terms that conditions of application are made of. Each term is one sign, so that rules can be patterns."""

import re
from functools import cache
from typing import NamedTuple

from ..languages.measures import MEASURES
from ..languages.ships import SHIPS
from ..text.dates import find_dates
from ..text.folding import fold, simplified

# The sign of each field of `Ships`. Besides these, D is a date, N a number, and , ; : . ( ) are themselves.
SIGNS = {
    "word": "w",
    "defined": "n",
    "neutral": "n",
    "domestic": "d",
    "any_size": "z",
    "any_age": "g",
    "no_contract": "Q",
    "kinds": "H",
    "ship": "H",
    "applies_not": "Z",
    "applies": "Y",
    "excused": "J",
    "provided": "V",
    "modal": "M",
    "events": "K",
    "trailing": "P",
    "relations": "R",
    "comparisons": "C",
    "particulars": "U",
    "metres": "m",
    "tons": "t",
    "between": "W",
    "exception": "X",
    "exception_end": "x",
    "including": "I",
    "equipped": "G",
    "condition": "c",
    "place": "i",
    "all": "A",
    "every": "E",
    "such": "S",
    "other": "O",
    "the": "T",
    "both": "&",
    "either": "/",
    "but": "B",
    "of": "o",
    "link": "f",
    "narrowing": "r",
}
DATE = "\ue000"  # stands for every character of a date
_NUMBER = r"\d{1,3}(?:[ ,.]\d{3})+(?![\d])|\d+(?:[.,]\d+)*"
_MODIFIED = re.compile(r"(?![&/,f])(?:(?P<excepted>X[^xX.;H]*H[^xX.;]*x),?|[^,;:.()MVJYZicXxHI])*H")
_MARKS = {"、": ",", "。": ".", "[": "(", "]": ")"}


class Token(NamedTuple):
    sign: str
    value: str
    start: int
    end: int


class Terms(NamedTuple):
    text: str
    tokens: list[Token]
    signs: str

    def quote(self, start: int, end: int) -> str:
        """The words of a run of tokens."""
        run = self.tokens[start:end]
        return self.text[min(each.start for each in run) : max(each.end for each in run)] if run else ""

    def values(self, sign: str, start: int, end: int) -> list[str]:
        return [each.value for each in self.tokens[start:end] if each.sign == sign]


class _Folds(dict[int, str]):
    def __missing__(self, code: int) -> str:
        char = chr(code)
        plain = " " if char.isspace() else char if "\u3400" <= char <= "\u9fff" else fold(char)
        self[code] = _MARKS.get(char) or (plain if len(plain) == 1 else char)
        return self[code]


_FOLDS = _Folds()


def folded(text: str) -> str:
    """Folded character for character, so that places in it are places in the text."""
    return simplified(text).translate(_FOLDS)


def masked(text: str) -> tuple[str, dict[int, str]]:
    """The folded text with its dates masked, and their days by where they start."""
    plain, days = folded(text), {}
    if re.search(r"\d{4}|[〇零○九]", text):
        for day, start, end in find_dates(text):
            plain = plain[:start] + DATE * (end - start) + plain[end:]
            days[start] = day
    return plain, days


@cache
def _lexer(lang: str) -> tuple[re.Pattern[str], dict[str, tuple[str, str]]]:
    wording = SHIPS[lang]
    entries = []
    for field, sign in SIGNS.items():
        said = getattr(wording, field)
        entries += [
            (sign, *each)
            for each in ({"defined" * (field == "defined"): said} if isinstance(said, str) else said).items()
        ]
    # An empty group at the end of an alternative names it, and leaves the engine free to skip by first letter.
    terms = "|".join(f"(?:{pattern})(?P<t{n}>)" for n, (_, _, pattern) in enumerate(entries))
    edge, word = ("", r"[a-z]+|\w") if wording.modifiers_first else (r"(?![a-z])", r"[^\W\d]+(?:['’-][^\W\d]+)*")
    pattern = (
        rf"(?=\S)(?:(?P<D>{DATE}+)|(?P<N>{_NUMBER})|(?P<mark>[,;:()]|\.(?!\w(?<![\u3400-\u9fff])))"
        rf"|(?:{terms}){edge}(?!-[a-z])|(?P<w>{word}))"
    )
    return re.compile(pattern), {f"t{n}": (sign, value) for n, (sign, value, _) in enumerate(entries)}


def _number(digits: str, lang: str) -> str:
    """A number in Python's spelling, or nothing for one such as a paragraph's."""
    if re.fullmatch(r"[1-9]\d{0,2}(?:[ ,.]\d{3})+", digits):
        return re.sub(r"\D", "", digits)
    plain = digits.replace(",", ".") if MEASURES[lang].decimal_comma else digits
    return plain if re.fullmatch(r"\d+(?:\.\d+)?", plain) else ""


def _nouns_first(tokens: list[Token]) -> list[Token]:
    """Put the limits that precede a noun after it, and set off a noun that only says whose things are meant."""
    signs, done, ordered = "".join(each.sign for each in tokens), 0, list[Token]()
    for found in _MODIFIED.finditer(signs):
        start, end = found.span()
        before, noun = tokens[start : end - 1], tokens[end - 1]
        if not re.search("(?:[fKPUmndx],?[AESO]*)H$", found[0]):  # the words before the noun do not describe it
            before = [each for each in before if each.sign in "AESO"]
            start = end - 1 - len(before)
        ordered += tokens[done:start]
        inner = range(found.start("excepted"), found.end("excepted"))
        limits = [
            each._replace(sign="r") if each.sign == "w" else each
            for each in before
            if each.sign not in "AESOf"
            and not (inner and tokens[inner[0]].start <= each.start <= tokens[inner[-1]].start)
        ]
        owner = signs[end : end + 1] in tuple("wfREA")
        if owner and not (ordered and ordered[-1].sign in "i&/"):
            ordered.append(noun._replace(sign="i"))
        ordered += [*(each for each in before if each.sign in "AESO"), noun, *limits]
        if inner:
            ordered += [tokens[inner[0]], *_nouns_first(tokens[inner[1] : inner[-1]]), tokens[inner[-1]]]
        if owner:
            ordered += [noun._replace(sign=","), noun._replace(sign="w")]
        done = end
    return ordered + tokens[done:]


def terms_of(text: str, lang: str) -> Terms:
    pattern, meanings = _lexer(lang)
    plain, days = masked(text)
    tokens = []
    for found in pattern.finditer(plain):
        name, value = found.lastgroup or "w", ""
        if name in meanings:
            name, value = meanings[name]
        elif name == "mark":
            name = found[0]
        elif name == "D":
            value = days[found.start()]
        elif name == "N":
            value = _number(found[0], lang)
            name = "N" if value else "w"
        tokens.append(Token(name, value, *found.span()))
    if SHIPS[lang].modifiers_first:
        tokens = _nouns_first(tokens)
    return Terms(text, tokens, "".join(each.sign for each in tokens))
