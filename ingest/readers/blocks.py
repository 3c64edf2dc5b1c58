"""Lines of text to blocks: paragraphs, headings and table rows, with wrapped lines joined."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from ...corpus.languages.numbering import INSERTED, LATIN
from ...corpus.model.provision import Footnote
from ...corpus.text.folding import HAN, has_han, join, simplified
from ...corpus.text.omissions import is_mark
from ...corpus.text.patterns import lazy
from ...corpus.text.quotation import CLOSES, OPENS
from .markup import NOTE_CLOSE, NOTE_OPEN, NOTE_TEXT, PARAGRAPH_END, plain
from .shreds import join_shreds


@dataclass(slots=True)
class Block:
    text: str
    line: int
    last: int = 0  # its last source line
    bullet: bool = False
    indent: int = 0
    heading: bool = False
    new_page: bool = False  # page furniture or a footnote came just before it
    footnotes: list[Footnote] = field(default_factory=list)

    @property
    def row(self) -> bool:
        return "\t" in self.text

    @property
    def key(self) -> str:
        """The text as the language patterns expect it."""
        return self.text if self.text.isascii() else simplified(self.text)

    def worded(self, text: str) -> "Block":
        """A copy with other words."""
        return Block(text, self.line, self.last, self.bullet, self.indent, self.heading, self.new_page, self.footnotes)


_LEAD = re.compile(
    r"(?P<indent> *)(?:> ?)*(?:(?P<hashes>#{1,6})(?: +|(?<=##)(?=[\w*(“]))|(?P<bullet>[-+•]) +(?!\d+ ?-\s*$))?"
)
_RULE = re.compile(r"\s*(?:\|[\s:|-]+|-{3,}|_{3,}|={3,})\s*$")
_NUMBER = (
    rf"""[{OPENS}]?(?:\.?\d+(?:{INSERTED})?(?:[.-]\d+(?:{INSERTED})?)*\.?"""
    rf"|\(?[a-z]{{1,4}}(?: ?{LATIN}|-\d)?\)(?:{LATIN})?\.?|\(\d+(?:{INSERTED})?\)\.?|(?:[a-z]|[ivx]{{2,4}})\.(?= |$))"
)
_NUMBERED = lazy(rf"{_NUMBER}(?:\s|$)")
_ENDED = re.compile(rf"(?:[.:;。：；]|[;,；，] ?\w{{1,3}})[{CLOSES})*]*$")
_SPREAD = lazy(rf"(?<![{HAN}])(?:[{HAN}] )+[{HAN}](?![{HAN}])")  # a heading set with its characters apart
_QUOTED_WORDS = re.compile(r"""["“«‘'][a-zà-ÿ][^"”»=]*["”»’'][.,;:]""")  # a phrase cited inside a sentence
_INLINE_NOTE = re.compile(r"<sup> *(?P<marker>\d+\)|\*+) *(?P<text>[^<]{12,3000})</sup>")
_PLACED_NOTE = re.compile(
    f"{NOTE_OPEN}([^{NOTE_OPEN}{NOTE_TEXT}]*){NOTE_TEXT}([^{NOTE_OPEN}{NOTE_CLOSE}]*){NOTE_CLOSE}"
)
_NUMBER_TAB = lazy(rf"(?P<number>\s*{_NUMBER}) *\t+(?P<words>(?!\W*\d)[^\t]+)")
_LABEL_CELL = re.compile(rf"({_NUMBER})\t+([^\t]{{12,}})\t*$")


def _wrap_width(lines: list[str]) -> int:
    """The length at which a hard-wrapped text breaks its lines; 0 if paragraphs are whole lines."""
    lines = [line for line in lines if line and line[-1] != PARAGRAPH_END]
    lengths = sorted(len(line.rstrip()) for line in lines if len(line.strip()) > 20 and "\t" not in line)
    if len(lengths) < 8 or (width := lengths[len(lengths) * 9 // 10]) > 130:
        return 0
    full = [line.rstrip() for line in lines if len(line.rstrip()) > width * 0.75]
    return width if sum(not _ENDED.search(line[-8:]) for line in full) > len(full) * 0.5 else 0


def _wraps(previous: str, text: str, width: int, gap: bool, inset: bool) -> bool:
    """Whether a line carries on the line before it. A numbered item is set `inset`, so its full lines are shorter."""
    if is_mark(text.strip(OPENS + CLOSES)) or is_mark(previous.strip(OPENS + CLOSES)):
        return False
    if _NUMBERED.fullmatch(previous) and not previous.isdecimal() and not gap:
        return True
    ended = _ENDED.search(previous[-8:]) is not None
    numbered = _NUMBERED.match(text) is not None and (ended or gap or not width or not re.match(r"[a-z]+\.", text))
    if text[0].islower() and not numbered and " = " not in text[:12]:
        return not ended or (bool(width) and not gap and not previous.endswith(":")) or len(text) < 4
    if not (gap or ended or numbered) and len(previous) > 40 and _QUOTED_WORDS.match(text) and previous[-1].islower():
        return True
    if not width or len(previous) < width * (0.35 if inset and not numbered else 0.6):
        return False
    if ended:
        return not gap and not numbered and len(previous) > width * 0.8 and previous.endswith(".")
    return not (gap and previous.endswith(",") and (numbered or text.split()[0].isupper()))


def _cells(text: str) -> str:
    """A row of a pipe table with tabs between its cells; a number beside its paragraph as one text."""
    if text.startswith("|") and text.count("|") > 1:
        text = "\t".join(cell.strip() for cell in re.split(r"(?<!\\)\|", text.strip()[1:].removesuffix("|")))
    beside = _LABEL_CELL.match(text) if "\t" in text else None
    prose = beside and (len(beside[2]) > 25 or beside[1][0] == ".") and not re.match(r"\W*\d", beside[2])
    return f"{beside[1]} {beside[2]}" if beside and prose else text


def _numbers_joined(lines: list[str]) -> list[str]:
    """Number, tab, words is a paragraph, unless it stands among other rows or its whole run is without a sentence."""
    tabbed = [(at, line) for at, line in enumerate(lines) if line.strip()]
    joined = list(lines)
    for is_row, group in groupby(tabbed, key=lambda each: "\t" in each[1].strip()):
        run = {at: _NUMBER_TAB.fullmatch(line) for at, line in group} if is_row else {}
        found = {at: each for at, each in run.items() if each}
        if len(found) == len(run) and any(
            _ENDED.search(each["words"].rstrip(f"\t {PARAGRAPH_END}")) for each in found.values()
        ):
            for at, each in found.items():
                joined[at] = f"{each['number']} {each['words']}"
    return joined


def _gather(lines: list[str], markdown: bool) -> Iterator[tuple[Block, list[str]]]:
    """Each block with the raw lines that make it."""
    width = _wrap_width(lines)
    # A PDF's text layer can part paragraphs with a line of spaces and put empty lines anywhere.
    soft_gaps = bool(width) and sum(line.isspace() for line in lines) > len(lines) / 20
    current: tuple[Block, list[str]] | None = None
    gap = page = bold = closed = False
    for number, line in enumerate(lines, 1):
        if closed and current:
            yield current
            current = None
        if closed := line.endswith(PARAGRAPH_END):
            line = line[:-1]
        if "\f" in line:
            line, page = line.replace("\f", ""), True
        if not line.strip() or _RULE.match(line):
            page = page or line.startswith("---")
            gap = True
            if current and (line or not soft_gaps) and not line.startswith("|"):
                yield current
                current = None
            continue
        lead = _LEAD.match(line) if markdown else None
        text = _cells(line[lead.end() :] if lead else line.lstrip(" ")).rstrip(" ")
        marked = bool(lead and (lead["hashes"] or lead["bullet"]))
        if not text.strip():
            continue
        if current and not (marked or page or current[0].heading or "\t" in text or "\t" in current[1][-1]):
            tex = markdown and current[1][0].startswith("$$") and "".join(current[1]).count("$$") == 1
            if bold or tex or _wraps(current[1][-1], text, width, gap, current[1][0][0] in ".("):
                current[1].append(text)
                current[0].last, gap = number, False
                bold ^= markdown and text.count("**") % 2 == 1 and bold
                continue
        if current:
            yield current
        block = Block("", number, number, new_page=page)
        if lead:
            block.bullet, block.indent, block.heading = bool(lead["bullet"]), len(lead["indent"]), bool(lead["hashes"])
        current, gap, page = (block, [text]), False, False
        bold = markdown and text.startswith("**") and text.count("**") % 2 == 1
    if current:
        yield current


def _unwrap(lines: list[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    pieces = [lines[0]]
    for line in lines[1:]:
        tight = re.search(r"\w-$", pieces[-1][-2:]) or (has_han(pieces[-1][-1:]) and has_han(line[0]))
        pieces.append(line if tight else f" {line}")
    return "".join(pieces)


def _take_notes(block: Block, raw: str) -> str:
    """Give a block the footnotes that a reader placed in its text, and return the text without them."""
    first, *pieces = _PLACED_NOTE.split(raw)
    kept, before = [first], first[-200:]
    for marker, note, after in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        block.footnotes.append(Footnote(plain(marker), plain(note), plain(before)[-20:].lstrip()))
        kept.append(after)
        before = (before + after)[-200:]
    return "".join(kept)


def read_blocks(text: str, markdown: bool = True) -> list[Block]:
    """The blocks of a normalised text, each knowing its source lines."""
    blocks = []
    for block, lines in _gather(join_shreds(_numbers_joined(text.split("\n"))), markdown):
        raw = _unwrap(lines)
        if NOTE_OPEN in raw:
            raw = _take_notes(block, raw)
        block.heading |= markdown and raw.startswith("**") and raw.endswith("**") and len(raw) < 300
        while markdown and "<sup>" in raw and (note := _INLINE_NOTE.search(raw)):
            before = raw[: note.start()].rstrip()
            block.footnotes.append(Footnote(note["marker"], plain(note["text"]), plain(before)[-20:].lstrip()))
            raw = join(before, raw[note.end() :])
        block.text = plain(raw, markdown)
        if has_han(block.text):  # line ends of the scan, left behind as spaces
            block.text = (
                re.sub(r"(?<=[\u4e00-\u9fff，。、；]) (?=[\u4e00-\u9fff])", "", block.text)
                if len(raw) > 40
                else _SPREAD.sub(lambda spread: spread[0].replace(" ", ""), block.text)
            )
        if block.text.strip():
            blocks.append(block)
    return blocks


def absorb(block: Block, more: Block) -> None:
    """Join the rest of a cut paragraph to its beginning."""
    hyphenated = re.search(r"[a-z]-$", block.text[-2:])
    block.text = block.text + more.text if hyphenated else join(block.text, more.text)
    block.last = more.last
    block.footnotes += more.footnotes
