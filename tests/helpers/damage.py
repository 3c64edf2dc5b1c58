"""What befalls a copy on its way to a user: it is cut short, or its paragraphs are lost, parted or run together."""

import re

KINDS = ("end", "start", "drop", "merge", "split")
_LABEL = re.compile(r"^[-#\s]*(?:\.?\d+(?:\.\d+)*|\(?[a-z]+\)) ")


def damaged(blocks, kind, random):
    """The blocks of an annex with one fault, at a place that `random` picks."""
    at = random.randrange(len(blocks) - 1)
    before, block, after = blocks[:at], blocks[at], blocks[at + 1 :]
    cut = random.choice([each.start() for each in re.finditer(r" (?=\w)|(?<=[一-鿿])", block)] + [len(block)])
    if kind == "end":
        return [*before, block[:cut]]
    if kind == "start":
        return [block[cut:], *after]
    if kind == "drop":
        return before + after[random.randrange(3) :]
    if kind == "merge":
        following = _LABEL.sub("", after[0]) if random.random() < 0.5 else after[0]
        return [*before, f"{block} {following.lstrip('# ')}", *after[1:]]
    return [*before, block[:cut], block[cut:].lstrip(), *after]
