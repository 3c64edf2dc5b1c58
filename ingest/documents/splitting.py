"""One file's blocks to the documents that it holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...corpus.languages.drafting import ALL, APPLIED, in_any
from ...corpus.languages.language import Language
from ...corpus.text.folding import has_han
from ..pages.furniture import is_noise
from ..readers.blocks import Block
from .detection import detect

SYMBOL = re.compile(
    r"(?<![A-Za-z/])(?P<organ>[A-Z]{3,5}|A(?=\.))\s?[.,·•-]?\s?(?P<n>[\dIl]{1,4})\s?[(（]\s?(?P<session>\d{1,3}|[IVXL]{1,7})\s?[)）]"
)
CORRIGENDUM = re.compile(r"/ ?Corr\.? ?(\d+)", re.IGNORECASE)
_HEADER_BLOCKS = 24
_COVER_BLOCKS = 6  # no more than this above the first resolution is its cover page


@dataclass(slots=True)
class Piece:
    """The blocks of one document."""

    language: Language
    body: list[Block]
    header: list[Block] = field(default_factory=list)  # empty unless it is a resolution
    trailer: list[Block] = field(default_factory=list)  # the depositary's certification
    act: bool = False
    notice: str = ""  # "corrigendum" or "rectification", where it corrects a resolution


def symbol_of(found: re.Match[str]) -> str:
    return f"{found['organ']}.{found['n'].replace('I', '1').replace('l', '1')}({found['session']})"


def heading_symbol(block: Block) -> str:
    """The symbol in a line that heads a resolution, or `CONF.n` for a conference's; else nothing."""
    key = block.key[:200]
    for language in ALL:
        if conference := language.patterns["conference"].match(key):
            return f"CONF.{conference['n'].replace('I', '1')}"
        if (word := language.patterns["resolution"].match(key)) and (found := SYMBOL.search(key, 0, word.end() + 24)):
            titled = not language.spaced and language.patterns["changes"].search(key[found.end() :][:10])
            return symbol_of(found) if found.start() <= word.end() + 3 and not titled else ""
    return ""


def _is_front_matter(block: Block) -> bool:
    key = block.key
    return len(key) < 600 and any(
        language.patterns["amendments"].match(key)
        or language.patterns["adopted"].match(key)
        or language.patterns["annex"].match(key)
        or is_noise(block, language)
        for language in ALL
    )


def _opening_language(blocks: list[Block], index: int) -> Language | None:
    """The language of the resolution whose opening formula is this block."""
    block = blocks[index]
    if len(block.text) > 70 or block.row or (block.text[0].islower() and not block.heading):
        return None
    key = block.key
    if not in_any("organ", applied=False).match(key):
        return None
    fitting = tuple(language for language in ALL if language.patterns["organ"].match(key))
    if len(fitting) > 1:
        return detect(" ".join(each.text for each in blocks[index : index + 8]), fitting)
    return fitting[0] if fitting else None


def _openings(blocks: list[Block]) -> list[tuple[int, Language]]:
    """Where each resolution's preamble starts: at its opening formula or, if the scan lost that, its first recital."""
    found: list[tuple[int, Language]] = []
    for index, block in enumerate(blocks):
        language = _opening_language(blocks, index)
        recites = len(block.text) > 20 and in_any("recital").match(block.text[:12])
        if not language and recites and (not found or index - found[-1][0] > 14):
            language = next((each for each in APPLIED if each.patterns["recital"].match(block.text[:12])), None)
            if language and not any(heading_symbol(near) for near in blocks[max(0, index - 6) : index]):
                language = None
            elif language and found and _own_symbol(blocks, index) == _own_symbol(blocks, found[-1][0]):
                language = None if language is found[-1][1] and index - found[-1][0] < 40 else language
        if language and (_own_symbol(blocks, index) or language not in APPLIED):
            found.append((index, language))
    return found


def _own_symbol(blocks: list[Block], opening: int) -> str:
    return next(filter(None, map(heading_symbol, reversed(blocks[max(0, opening - 10) : opening]))), "")


def _header_start(blocks: list[Block], opening: int, floor: int) -> int:
    """Walk back from the opening formula over title pages and covers."""
    own = _own_symbol(blocks, opening)
    start, named = opening, False
    for index in range(opening - 1, max(floor, opening - _HEADER_BLOCKS) - 1, -1):
        block = blocks[index]
        symbol = heading_symbol(block)
        if symbol and symbol != own:  # the last page header of the resolution before, with its date and title
            return next((at for at in range(index + 1, opening) if heading_symbol(blocks[at])), start)
        if symbol or _is_front_matter(block) or (not named and (own or index > opening - 4)):
            start, named = index, named or bool(symbol)
        elif not (block.text.isupper() or block.text[0] == "(") or block.row:
            break
    return start


def _cut_certification(piece: Piece) -> None:
    for index in range(max(0, len(piece.body) - 60), len(piece.body)):
        block = piece.body[index]
        key = block.key
        for language in ALL:
            if found := language.patterns["certification"].search(key):
                before = block.text[: found.start()].rstrip()
                piece.trailer = [replace(block, text=block.text[found.start() :]), *piece.body[index + 1 :]]
                piece.body[index:] = [replace(block, text=before)] if before else []
                return


def _cut_signature(piece: Piece) -> None:
    """A gazette signs off in its own script, under a resolution in another."""
    for index in range(max(1, len(piece.body) - 14), len(piece.body)) if piece.language.spaced else ():
        if has_han(piece.body[index].text[:3]):
            piece.body, piece.trailer = piece.body[:index], piece.body[index:] + piece.trailer
            return


def _others(blocks: list[Block]) -> list[Piece]:
    """What is no resolution: national acts, each from its heading, and anything before them."""
    starts = [
        index
        for index, block in enumerate(blocks)
        if len(block.text) < 200 and any(language.patterns["act"].match(block.key) for language in APPLIED)
    ]
    starts = [
        at
        for n, at in enumerate(starts)
        if not n or blocks[at].text != blocks[starts[0]].text and at > starts[n - 1] + 2
    ]
    bounds = sorted({0, *starts, len(blocks)})
    runs = [(blocks[start:end], start in starts) for start, end in zip(bounds, bounds[1:], strict=False)]
    return [Piece(detect(" ".join(block.text for block in run[:60])), run, act=act) for run, act in runs]


def notice_kind(block: Block) -> str:
    """The kind of notice that a line is the title of, if any."""
    if len(block.text) > 300 or block.row or block.text[0].islower():
        return ""
    key = block.key.strip("()（）. ")
    if CORRIGENDUM.search(key) and heading_symbol(block):
        return "corrigendum"
    for kind in ("rectification", "corrigendum"):
        if in_any(kind).match(key):
            return kind
    return ""


def _notice_starts(blocks: list[Block]) -> Iterator[tuple[int, int, str]]:
    """Where each notice starts and ends. A whole resolution that is reissued under such a title is no notice."""
    titles = [(at, kind) for at, block in enumerate(blocks) if (kind := notice_kind(block))]
    openings = [at for at, _ in _openings(blocks)] if titles else []
    end = 0
    for at, kind in titles:
        if at < end:
            continue
        start = at
        while start > max(end, at - 8) and (_is_title_line(blocks[start - 1]) or at <= _COVER_BLOCKS):
            start -= 1
        following = next((each for each in openings if each > at), None)
        stop = _header_start(blocks, following, start) if following else len(blocks)
        later = (n for n, _ in titles if n > at + _COVER_BLOCKS and blocks[n].text != blocks[at].text)
        stop = min(stop, next(later, stop))
        named = any(SYMBOL.search(block.key) for block in blocks[start : min(stop, at + _COVER_BLOCKS)])
        if stop > at + 1 and (named or not start):
            end = stop
            yield start, stop, kind


def _notice_language(blocks: list[Block]) -> Language:
    """A notice may be too short for its common words to tell, so its drafting words count first."""
    text = "\n".join(block.key for block in blocks[:40])
    guess = detect(text)

    def evidence(language: Language) -> tuple[int, bool]:
        names = ("resolution", "regulation", "chapter", "framing", "signed", "rectification")
        return sum(len(language.patterns[name].findall(text)) for name in names), language is guess

    return max(APPLIED, key=evidence) if guess in APPLIED or len(text) < 400 else guess


def _is_title_line(block: Block) -> bool:
    return bool(heading_symbol(block)) or _is_front_matter(block) or (block.text.isupper() and not block.row)


def split(blocks: list[Block]) -> list[Piece]:
    """Every document in a file. Each block goes to exactly one."""
    pieces, done = [], 0
    for start, end, kind in _notice_starts(blocks):
        pieces += _split_run(blocks[done:start])
        pieces.append(Piece(_notice_language(blocks[start:end]), blocks[start:end], notice=kind))
        done = end
    return pieces + _split_run(blocks[done:])


def _split_run(blocks: list[Block]) -> list[Piece]:
    openings = _openings(blocks)
    starts: list[int] = []
    for number, (opening, _) in enumerate(openings):
        starts.append(_header_start(blocks, opening, openings[number - 1][0] + 1 if number else 0))
    if starts and starts[0] <= _COVER_BLOCKS and not any(piece.act for piece in _others(blocks[: starts[0]])):
        starts[0] = 0
    pieces = _others(blocks[: starts[0]] if starts else blocks)
    for (opening, language), start, end in zip(openings, starts, [*starts[1:], len(blocks)], strict=False):
        piece = Piece(language, blocks[opening:end], blocks[start:opening] or blocks[opening : opening + 1])
        _cut_certification(piece)
        _cut_signature(piece)
        pieces.append(piece)
    return pieces
