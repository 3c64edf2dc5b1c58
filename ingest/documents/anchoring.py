"""A proposed correction fitted to the blocks of its source, so that it matches there once and in the place meant."""

import re
from collections.abc import Iterator

from ...corpus.store.corrections import Correction
from ..readers.blocks import Block
from ..structure.labels import read_label
from .correcting import REACH, pattern_of

_QUOTED = 50  # characters, by which an entry knows its instruction


def _is_whole(text: str, found: re.Match[str]) -> bool:
    """Whether a match is neither part of a longer word or number, nor the paragraph's own label."""
    label = read_label(text)
    if label and found.end() <= text.find(label.text) + len(label.text):
        return False
    if found[0][0].isdigit() and re.search(r"[A-Z\d]-$", text[: found.start()]):
        return False
    edges = (text[: found.start()][-1:], found[0][0]), (text[found.end() :][:1], found[0][-1])
    return not any(re.fullmatch(r"\d\d|[A-Za-zÀ-ɏ]{2}", outer + inner) for outer, inner in edges)


def _widened(text: str, found: re.Match[str], wanted: Correction) -> Correction:
    """With as many characters around the words as make them unique in their paragraph."""
    start, end = found.span()
    if [each.span() for each in pattern_of(wanted.old).finditer(text)] == [(start, end)]:
        return wanted
    while (start or end < len(text)) and [each.span() for each in pattern_of(text[start:end]).finditer(text)] != [
        (start, end)
    ]:
        start, end = max(0, start - 1), min(len(text), end + 1)
    return wanted._replace(old=text[start:end], new=text[start : found.start()] + wanted.new + text[found.end() : end])


def _words(near: list[Block], wanted: Correction) -> Iterator[Correction]:
    for block in near:
        hits = [each for each in pattern_of(wanted.old).finditer(block.text) if _is_whole(block.text, each)]
        if len(hits) == 1:
            yield _widened(block.text, hits[0], wanted)._replace(line=max(wanted.line, block.line))
        if hits:
            return


def _instruction(near: list[Block], wanted: Correction, read: str) -> Iterator[Correction]:
    """An instruction that was `read` from several blocks is put in the first, and the others are ignored."""
    if not near or near[0].line > wanted.line:
        return
    first, words = near[0], read.split()
    own = [each for each in near if each.line <= wanted.line]
    if any(len(pattern_of(wanted.old).findall(each.text)) == 1 for each in own):
        first = next(each for each in own if pattern_of(wanted.old).search(each.text))
        old = wanted.old if len(pattern_of(wanted.old).findall(first.text)) == 1 else first.text
    else:
        old = first.text[:_QUOTED] if first.text.count(first.text[:_QUOTED]) == 1 else first.text
    yield wanted._replace(old=old)
    whole, label = "".join(words), read_label(first.text)
    head = "".join(first.text.split())
    if label and not whole.startswith(head):
        head = head.removeprefix("".join(label.text.split()))
    rest = whole.removeprefix(head) if whole.startswith(head) else ""
    for block in near[near.index(first) + 1 :]:
        if not rest.startswith(part := "".join(block.text.split())):
            return
        rest = rest.removeprefix(part)
        yield wanted._replace(line=block.line, old=block.text, new="", ignore=True)


def anchored(blocks: list[Block], wanted: Correction, read: str = "") -> list[Correction]:
    """The entries that make a correction; none if its place is not certain. `read` is an instruction as it was read."""
    near = [
        each for each in blocks if each.last >= wanted.line and wanted.line - REACH <= each.line <= wanted.line + REACH
    ]
    if not wanted.old.strip():
        return []
    return list(_instruction(near, wanted, read) if wanted.whole else _words(near, wanted))
