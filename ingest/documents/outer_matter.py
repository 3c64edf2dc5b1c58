"""What a whole text prints around its provisions: contents lists, the preamble and the signature clause."""

import re
from collections.abc import Iterator

from ...corpus.languages.divisions import DIVISIONS
from ...corpus.languages.language import Language
from ..readers.blocks import Block
from ..structure.headings import Heading
from ..structure.placing import Marks
from ..structure.shape import Ending, ending


def _is_prose(block: Block, language: Language) -> bool:
    end = ending(block.text, language)
    return end in (Ending.STOP, Ending.COLON, Ending.LIST) and not block.text.endswith(("..", "etc."))


def _key(heading: Heading) -> tuple[str, str, str]:
    return heading.kind, heading.number, heading.called


def _bare_runs(blocks: list[Block], marks: Marks, language: Language) -> Iterator[list[int]]:
    """Headings that follow one another with no running text between them."""
    run: list[int] = []
    for at, block in enumerate(blocks):
        if at in marks:
            run.append(at)
        elif run and _is_prose(block, language):
            yield run
            run = []
    if run:
        yield run


def contents(blocks: list[Block], marks: Marks, language: Language) -> set[int]:
    """The blocks of contents lists: headings without text, which are printed again with it."""
    found: set[int] = set()
    for count, run in enumerate(_bare_runs(blocks, marks, language)):
        keys = [_key(marks[at]) for at in run]
        above = [at for at in range(max(run[0] - 3, 0), run[-1]) if language.patterns["contents"].match(blocks[at].key)]
        first = next((n for n, key in enumerate(keys) if key in keys[n + 1 :]), None)
        later = {_key(heading) for at, heading in marks.items() if at > run[-1]} if len(run) > 1 else set()
        if first is not None and (first == 0 or count or keys[0] not in later or keys[0][0] != "regulation"):
            last = len(keys) - 1 - keys[::-1].index(keys[first])
            listed, end = keys[first:last], run[last]
            if not count and first and all(key in later for key in keys[:first]):
                first = 0
        elif not count and (above or len(run) > 2) and keys[0] in later and keys[-1] in later:
            first, listed, end = 0, keys, run[-1] + 1 + (not marks[run[-1]].title)
        else:
            continue
        again = {_key(heading) for at, heading in marks.items() if at >= end}
        if len(listed) > 1 and sum(key in again for key in listed) > len(listed) * 0.6:
            found.update(range(min([run[first], *above]), end))
    return found


def signatures(blocks: list[Block], marks: Marks, language: Language) -> set[int]:
    """The blocks from the closing formula under a last article to the next heading."""
    found: set[int] = set()
    places = [*marks, len(blocks)]
    for at, end in zip(places, places[1:], strict=False):
        following = marks.get(end)
        if marks[at].called != "article" or (
            following and following.called == "article" and following.number not in ("1", "I")
        ):
            continue
        start = next((n for n in range(at + 2, end) if language.patterns["signed"].match(blocks[n].key)), end)
        while start == end and start > at + 2 and (last := blocks[start - 1]) and not _is_prose(last, language):
            start -= last.heading or last.text.isupper() and language.spaced  # the title of what follows
            break
        found.update(range(start, end))
    return found


def preamble(front: list[Block], language: Language) -> list[Block]:
    """The recitals among the blocks that stand before the first article."""
    words = DIVISIONS[language.code]
    for at in reversed(range(len(front))):
        if re.match(words.preamble, front[at].key):
            return front[at + 1 :]
    opening = [at for at, block in enumerate(front) if re.match(words.parties, block.key)]
    return front[opening[0] :] if opening else []


def recital_text(recitals: list[Block]) -> str:
    """A recital to a line. A converter may have run them together, with not even a space after the comma."""
    return re.sub(r"(?<=[\w)][,;:.])(?=[A-ZÀ-Þ][^\W\d]{2})", "\n", "\n".join(each.text for each in recitals))
