"""Running headers, page numbers and file names: what a page carries that is no part of its text."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from rapidfuzz import fuzz

from ...corpus.languages.citing import CITING
from ...corpus.languages.language import Language
from ...corpus.languages.printing import PRINTING
from ...corpus.text.folding import squeeze
from ...corpus.text.omissions import is_mark
from ...corpus.text.quotation import CLOSES, OPENS
from ..readers.blocks import Block
from ..readers.ledger import set_aside
from ..structure.labels import read_label
from ..structure.shape import Ending, ending
from .page_numbers import among_scraps, is_lone_number, page_numbers, unglue

_NOISE = re.compile(
    r"[-–—\s]*\d{1,3}[-–—\s.]*$|[-–—] ?[\dIl]{1,3} ?[-–—]$|[\W_]{1,12}$|\d+ ?/ ?\d+$"
    r"|[A-Z]: ?\\.{3,80}$|\S{3,60}\.(?i:docx?|pdf|wpd)$|(?:https?|file)://\S+(?: \d+/\d+)?$"
    r"|(?:[A-Z]{3,5} ?\d{1,3}|[A-Z]{2,5}/CONF(?:\.\d)?)/ ?\d{1,3}(?:/\w{3,4}\. ?\d)*(?P<more> .{0,30})?$|[A-Z]?\d{4,5}[A-Z]/\S+$"
    r"|A ?(?:\d{1,2}|[IVX]{1,4}) ?/ ?(?i:Res)\. ?\d{1,4}(?: [-–] ?\d+ ?[-–])?$"
)
_SIGN = re.compile(r"[\W\d]*[=+×÷±−<>≤≥√∑%$][\W\d]*|\(\d+\)|\.\d+")
_RULE = re.compile(rf"[_—–-]{{5,}} ?(?=[*†]|[{CLOSES}][.;。；]?$|$)")
_NUMBERED = re.compile(r"\d ?[(（]\w{1,7}[)）]")  # a resolution's symbol
_ROMAN = re.compile(r"(?<![A-Za-z(])[IVX]+(?![A-Za-z)])")
_PAGE_NUMBER, _HEADER, _SPECK = "page number", "running header", "stray mark"
QUOTES = OPENS + CLOSES
_CLOSED = re.compile(rf"[{CLOSES}][.;。；]?$")
_NEW_WORDING = re.compile(
    rf"(?:^|(?<=[.;:…\])*{CLOSES}])) ?(?:{PRINTING.pattern('new_wording')}|{PRINTING.pattern('new_wording_variant')})"
    rf"(?=[{CLOSES}]?[.;]?$)| {PRINTING.pattern('new_wording')}(?=[{CLOSES}])"
)
_BEFORE_PAGE = re.compile(rf"(?:\w{{4,6}}(?: \d+)? ?,? |{CITING.pattern('number_prefix')} ?\d+ ?)?")


def is_noise(block: Block, language: Language) -> bool:
    """Whether a block looks like a page number, a document code or a speck."""
    text = block.text.strip()
    if len(text) > 90 or (block.row and len(text.split()) > 2):
        return False
    page = language.patterns["page"].search(text)
    if page and _BEFORE_PAGE.fullmatch(text[: page.start()]):
        return re.fullmatch(r" ?\d*(?: \w\w \d+)?", text[page.end() :]) is not None
    return _NOISE.match(text) is not None and not _SIGN.fullmatch(text)


def _in_quotation(body: list[Block], index: int) -> bool | None:
    """Whether the nearest quotation mark above a block opens a passage; None if there is none."""
    for block in reversed(body[max(0, index - 60) : index]):
        if _CLOSED.search(block.text) and (block.text[0] in OPENS or sum(map(block.text.count, set(QUOTES))) % 2):
            return False
        if block.text[0] in OPENS:
            return True
    return None


def _omits(body: list[Block], index: int) -> bool:
    """Whether a block is an omission mark in new text, and not a speck or the stars that end a document."""
    text = _CLOSED.sub("", body[index].text.lstrip(OPENS)).strip()
    label = read_label(text)
    if not is_mark(label.rest if label else text):
        return False
    if label or text != body[index].text:
        return True
    inside, following = _in_quotation(body, index), body[index + 1].text if index + 1 < len(body) else " "
    if inside is False and _CLOSED.search(body[index - 1].text):
        return following[0] in OPENS
    if "*" not in text:
        return True
    return " " in text and following != " " and bool(inside or read_label(following))


def _opens_list(body: list[Block], index: int) -> bool:
    """Whether a block is the number of a paragraph that has no words before its first item."""
    number = re.fullmatch(r"(\d{1,2})\.", body[index].text)
    label = read_label(body[index + 1].text) if number and index + 1 < len(body) else None
    return bool(number and label and label.text in (".1", "(a)", "(i)", f"{number[1]}.1"))


def _unsigned(body: list[Block]) -> list[Block]:
    """Blocks without the sign of new wording."""
    for block in body:
        if "(N" in block.text[-10:]:
            set_aside(
                " ".join(sign[0] for sign in _NEW_WORDING.finditer(block.text)), "sign of new wording", block.line
            )
            block.text = _NEW_WORDING.sub("", block.text)
    return [block for block in body if block.text]


def _without_rules(body: list[Block]) -> list[Block]:
    """Blocks without the rule above a page's footnotes. A closing mark that follows it ends the text before."""
    kept: list[Block] = []
    for block in body:
        if kept and (rule := _RULE.match(block.text)) and rule.end() < len(block.text):
            set_aside(rule[0], "rule above footnotes", block.line)
            block.text = block.text[rule.end() :]
            if block.text[0] in CLOSES:
                kept[-1].text += block.text
                kept[-1].footnotes += block.footnotes
                continue
        kept.append(block)
    return kept


def _declared(block: Block, language: Language) -> str:
    """What kind of furniture a block says that it is. A lone number says nothing."""
    text = block.text.strip()
    if not is_noise(block, language) or is_lone_number(text):
        return ""
    if language.patterns["page"].search(text) or re.fullmatch(r"[-–—] ?[\dIl]{1,3} ?[-–—]", text):
        return _PAGE_NUMBER
    return "document code or file name" if re.search(r"[^\W\d_]", text) else _SPECK


def _ending_sentences(body: list[Block], reasons: list[str], language: Language) -> Iterator[int]:
    """Lines that look like a running header, but end the sentence above them in mid-page, as a certificate's title does."""
    for flagged, group in groupby(range(len(body)), key=lambda at: bool(reasons[at])):
        run = list(group)
        if not flagged or not run[0] or ending(body[run[0] - 1].text, language) != Ending.CUT:
            continue
        paged = any(body[at].new_page or reasons[at] != _HEADER or _NUMBERED.search(body[at].text) for at in run)
        if not paged and not any(each.text[0].islower() for each in body[run[-1] + 1 : run[-1] + 2]):
            yield from run


def strip_furniture(body: list[Block], header: list[Block], language: Language) -> list[Block]:
    """The body without its furniture, which is set aside. Running headers repeat the document's own heading."""
    heading = "".join(squeeze(block.text) for block in header)
    parts = {key for block in header if len(key := squeeze(block.text)) > 11}
    shortest = 12 if language.spaced else 9
    numbered = {
        each for block in header for each in _ROMAN.findall(block.text)
    }  # a heading may name one of these annexes
    verdicts: dict[str, bool] = {}

    def repeats_heading(block: Block) -> bool:
        text = block.text
        if len(text) > 400 or (language.spaced and not (text[:8].isupper() or text[0] == "(" or text[:3] == "ado")):
            return False
        if text not in verdicts:
            key = squeeze(text)
            within = shortest <= len(key) <= len(heading) and fuzz.partial_ratio(key, heading) >= 90
            covered = sum(len(part) for part in parts if len(part) <= len(key) and fuzz.partial_ratio(part, key) >= 90)
            structural = language.patterns["chapter"].match(block.key) or language.patterns["regulation"].match(
                block.key
            )
            narrower = key not in parts and set() < set(_ROMAN.findall(text)) < numbered
            verdicts[text] = not (structural or narrower) and (within or covered > len(key) * 0.85)
        return verdicts[text]

    body = _without_rules(_unsigned(body))
    reasons = [_declared(block, language) or _HEADER * repeats_heading(block) for block in body]
    for index in list(_ending_sentences(body, reasons, language)):
        reasons[index] = ""
    headers = [reason not in ("", _SPECK) for reason in reasons]
    for index, block in enumerate(body):
        if reasons[index] == _SPECK and re.search(r"[][(){}|/]", block.text) and among_scraps(body, headers, index):
            reasons[index] = ""  # a formula's bracket
    stated = [at for at, reason in enumerate(reasons) if reason == _PAGE_NUMBER]
    counted = page_numbers(body, headers, stated)
    unglue(body, headers, counted.union(stated))
    for index in counted:
        reasons[index] = _PAGE_NUMBER
    flags = list(map(bool, reasons))
    _flag_companions(body, flags)
    for index, block in enumerate(body):
        if is_mark(block.text) or flags[index]:
            flags[index] = not _omits(body, index) and not _opens_list(body, index)
    _flag_annex_repeats(body, flags, language)
    kept: list[Block] = []
    for index, block in enumerate(body):
        if flags[index] and not block.footnotes:
            set_aside(block.text, reasons[index] or (_SPECK if is_mark(block.text) else _HEADER), block.line)
        else:
            block.new_page |= index > 0 and flags[index - 1]
            kept.append(block)
    return kept


def _flag_annex_repeats(body: list[Block], flags: list[bool], language: Language) -> None:
    """The heading of the annex in hand, printed again at the top of a page."""
    current = None
    for index, block in enumerate(body):
        if len(block.text) < 20 and (annex := language.patterns["annex"].match(block.key)):
            flags[index] = current is not None and (annex["n"] or current) == current
            current = annex["n"] or current or ""


def _flag_companions(body: list[Block], flags: list[bool]) -> None:
    """A short line that keeps turning up beside furniture or at the top of a page, and nowhere else, is furniture too."""

    def at_edge(index: int) -> bool:
        return (
            body[index].new_page
            or any(flags[max(0, index - 1) : index + 2])
            or (index + 1 < len(body) and body[index + 1].new_page)
        )

    short = [i for i, block in enumerate(body) if not flags[i] and len(block.text) < 100 and not block.row]
    total = Counter(body[i].text for i in short)
    beside = Counter(body[i].text for i in short if total[body[i].text] > 2 and at_edge(i))
    for index in short:
        text = body[index].text
        if beside[text] > 2 and beside[text] >= total[text] * 0.9 and text[-1] not in ":.：。" and len(text) > 4:
            flags[index] = True
