"""Word-level differences between two wordings: by word, by character in Chinese, merged into runs that read well."""

from itertools import groupby

from ...corpus.text.folding import HAN
from ...corpus.text.formulas import INLINE
from ...corpus.text.patterns import lazy
from .subsequence import matching_blocks

Run = tuple[str, str]  # "=", "-" or "+", and the words

# A token carries the spaces after it. Tabs and line ends are tokens where they part the cells of a table.
_TOKEN = lazy(
    rf"(?:⟦[\w:.]{{4,40}}⟧|{INLINE}|\d+(?:[.,–—‐-]\d+)*|[{HAN}]|[^\W{HAN}]+(?:['‘’–—‐-][^\W\d{HAN}]+)*|\S)[^\S\t]*"
    r"|\t[ ]*|[^\S\t]+"
)
LEVELLED = str.maketrans("“”„«»‘’–—‐", '"""""\'\'---')


def _key(token: str) -> str:
    """What counts in a comparison: not the spacing, nor the style of a quotation mark or dash."""
    if token[0] == "\t":
        return "\t"
    key = "".join(token.split())
    return key if key.isascii() else key.translate(LEVELLED)


def tokens(text: str) -> tuple[list[str], list[str]]:
    """A text's tokens, which join to give it back, and their keys."""
    pieces = _TOKEN.findall(text)
    if len(pieces) > 1 and not _key(pieces[0]):
        pieces[:2] = [pieces[0] + pieces[1]]
    return pieces, [_key(piece) for piece in pieces]


def same_words(old: str, new: str) -> bool:
    return old == new or [key for key in tokens(old)[1] if key] == [key for key in tokens(new)[1] if key]


def unequal(old: list[str], new: list[str]) -> list[list[int]]:
    """Each stretch that differs, as its start and end in the old and in the new."""
    stretches, done = [], (0, 0)
    for start, new_start, size in matching_blocks(old, new):
        if (start, new_start) != done:
            stretches.append([done[0], start, done[1], new_start])
        done = (start + size, new_start + size)
    return stretches


def _is_slight(keys: list[str], around: int) -> bool:
    """An unchanged stretch too small to keep two changes apart: `the`, `of` or a comma. It never spans a cell."""
    return (
        "\t" not in keys
        and len(keys) <= 2
        and len("".join(keys)) <= min(5, around // 2)
        and not any(key[:1].isdigit() for key in keys)
    )


def _size(keys: list[str], start: int, end: int) -> int:
    """The letters of a change, counted only as far as `_is_slight` cares, since one change may grow to a whole text."""
    return sum(map(len, keys[start : min(end, start + 24)]))


def _prose(old: str, new: str) -> list[Run]:
    (before, old_keys), (after, new_keys) = tokens(old), tokens(new)
    changes: list[list[int]] = []
    for start, end, new_start, new_end in unequal(old_keys, new_keys):
        last = changes[-1] if changes else None
        near = last and start - last[1] <= 2
        size = _size(old_keys, last[0], end) + _size(new_keys, last[2], new_end) if last and near else 0
        if last and size and _is_slight(old_keys[last[1] : start], size // 2):
            last[1], last[3] = end, new_end
        else:
            changes.append([start, end, new_start, new_end])
    runs: list[Run] = []
    done = 0
    for start, end, new_start, new_end in changes:
        kept, gone, come = "".join(after[done:new_start]), "".join(before[start:end]), "".join(after[new_start:new_end])
        if (
            kept
            and start
            and (space := before[start - 1][len(before[start - 1].rstrip(" \n")) :])
            != (own := kept[len(kept.rstrip(" \n")) :])
        ):
            kept, gone, come = kept.rstrip(" \n"), space + gone, own + come  # the space before a change goes with it
        runs += [("=", kept), ("-", gone), ("+", come)]
        done = new_end
    return [*runs, ("=", "".join(after[done:]))]


def _cells(old: str, new: str) -> list[Run]:
    """Two rows of a table, cell against cell."""
    before, after = old.split("\t"), new.split("\t")
    if len(before) != len(after):
        return _prose(old, new)
    return [
        run
        for at, pair in enumerate(zip(before, after, strict=True))
        for run in (("=", "\t" if at else ""), *_prose(*pair))
    ]


def _rows(gone: list[str], come: list[str]) -> list[Run]:
    """Lines that differ: paired in order if they are as many, else by their first cell; the rest go or come whole."""
    if len(gone) == len(come):
        return [run for pair in zip(gone, come, strict=True) for run in _cells(*pair)]
    heads = [
        ["".join(line.partition("\t")[0].split()) if "\t" in line else "\n" for line in side] for side in (gone, come)
    ]
    runs: list[Run] = []
    done = (0, 0)
    for start, new_start, size in matching_blocks(*heads):
        runs += [("-", "".join(gone[done[0] : start])), ("+", "".join(come[done[1] : new_start]))]
        runs += _rows(gone[start : start + size], come[new_start : new_start + size])
        done = (start + size, new_start + size)
    return runs


def _tabular(old: str, new: str) -> list[Run]:
    """Rows are matched first, so that no change runs from one row or cell into the next."""
    before, after = old.splitlines(keepends=True), new.splitlines(keepends=True)
    keys = [[" ".join(filter(None, tokens(line)[1])) for line in side] for side in (before, after)]
    runs: list[Run] = []
    done = (0, 0)
    for start, new_start, size in matching_blocks(*keys):
        gone, come = before[done[0] : start], after[done[1] : new_start]
        runs += _rows(gone, come)
        runs.append(("=", "".join(after[new_start : new_start + size])))
        done = (start + size, new_start + size)
    return runs


def diff_words(old: str, new: str) -> list[Run]:
    """Runs whose "=" and "+" give the new text exactly, and whose "=" and "-" give the old but for spacing and quotes."""
    runs = _tabular(old, new) if "\t" in old and "\t" in new else _prose(old, new)
    alike = groupby((run for run in runs if run[1]), key=lambda run: run[0])
    return [(sign, "".join(words for _, words in group)) for sign, group in alike]
