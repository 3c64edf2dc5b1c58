"""Quotation marks: every character that stands for one, and the stretches that they enclose."""

import re
from collections.abc import Iterator

OPENING, CLOSING, STRAIGHT = "“„‟«「〝", "”»」〞〟", '"ʺ″˝＂'
OPENS, CLOSES = OPENING + STRAIGHT, CLOSING + STRAIGHT
# Marks that quote only in pairs, since each is also an apostrophe, a prime or a sign.
PAIRED = {
    **dict.fromkeys(("''", "‘‘", "’’", "``", "´´", "ʹʹ", "′′"), ("''", "’’", "´´", "ʹʹ", "′′")),
    "<<": (">>",),
    **dict.fromkeys("‘‚'`ʹʼ′", tuple("’'´ʹʼ′‘")),
    "‹": ("›",),
    "『": ("』",),
}
_MARK = re.compile(f"[{OPENS}{CLOSING}]|{'|'.join(PAIRED)}")


def balance(text: str) -> int:
    """Opening marks less closing ones. A straight mark that is left over pairs with one of them, or counts as one."""
    directed = sum(map(text.count, OPENING)) - sum(map(text.count, CLOSING))
    odd = sum(map(text.count, STRAIGHT)) % 2
    if "„" in text:  # closed by the mark that elsewhere opens
        directed -= 2 * min(text.count("„"), text.count("“"))
    return directed - odd if directed > 0 else directed + odd


def _nests(text: str, at: int, start: int, depth: int, spaced: bool) -> bool:
    """Whether a mark inside a quotation opens another."""
    if text[at] in CLOSING:
        return False
    if spaced:
        inward = text[at + 1 : at + 2].isalnum() or text[at] == "«"
        return inward and (at == start or text[at - 1] in " (")
    rest = text[at + 1 :]
    return text[at] in OPENING and sum(map(rest.count, CLOSING)) - sum(map(rest.count, OPENING)) > depth


def _pair(text: str, mark: re.Match[str]) -> re.Match[str] | None:
    """The mark that closes one of those which quote only in pairs."""
    if re.match("[A-Za-zÀ-ÿ\\d]", text[mark.start() - 1 : mark.start()]):
        return None
    return re.compile(f"(?:{'|'.join(PAIRED[mark[0]])})(?![A-Za-zÀ-ÿ])").search(text, mark.end() + 1)


def split_quotes(text: str, spaced: bool = True) -> Iterator[tuple[bool, int, int]]:
    """Whether each stretch of a text is quoted, with its start and end. An unclosed quotation runs to the end."""
    start = depth = 0
    for mark in _MARK.finditer(text):
        at = mark.start()
        if at < start:
            continue
        if mark[0] in PAIRED:
            if not depth and (closer := _pair(text, mark)):
                yield from ((False, start, at), (True, mark.end(), closer.start()))
                start = closer.end()
        elif not depth:
            if mark[0] in OPENING or re.match(r" ?[^\s.,;:。]|[.,;] ?\w|[.,;:]\W", text[at + 1 :]):
                yield False, start, at
                start, depth = at + 1, 1
        elif _nests(text, at, start, depth, spaced):
            depth += 1
        elif not (depth := depth - 1):
            yield True, start, at
            start = at + 1
    yield bool(depth), start, len(text)
