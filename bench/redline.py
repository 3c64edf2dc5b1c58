"""The time to redline chapter II-1, 31 December 2008 against 1 January 2009, beside the `redlines` package.

    python bench/redline.py [--rounds N] [--corpus DIR] [SOURCES]

Both get the same two texts: the chapter as `show` gives it on each day, a block to a line. `diff_words` takes them as two
strings, as `redlines` does. `Corpus.diff` starts from the index, so it knows which paragraph is which, but has to open the
index, read both versions and name the resolution behind each change. Each time is the median of rounds taken in turn.
"""

import argparse
import statistics
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from redlines import Redlines
from redlines.processor import WholeDocumentProcessor

from inforce.align.changes.words import diff_words, same_words
from inforce.cli import Corpus
from inforce.corpus.index.answers import running_text

SOURCES = Path(__file__).resolve().parents[2] / "shared" / "sources"
CHAPTER, DAYS = "II-1", ("2008-12-31", "2009-01-01")
TARGET = 20


def whole_diff(folder: Path) -> object:
    with closing(Corpus(folder)) as corpus:
        return corpus.diff(CHAPTER, *DAYS)


def measure(calls: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Median seconds of processor time, which other work on the machine disturbs less than it does the clock."""
    times: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(rounds):
        for name, call in calls.items():
            start = time.process_time()
            call()
            times[name].append(time.process_time() - start)
    return {name: statistics.median(each) for name, each in times.items()}


def compare(folder: Path, rounds: int) -> bool:
    with closing(Corpus(folder)) as corpus:
        old, new = (running_text(corpus.show(CHAPTER, day)) for day in DAYS)
    runs = diff_words(old, new)
    assert "".join(words for sign, words in runs if sign != "-") == new
    assert same_words("".join(words for sign, words in runs if sign != "+"), old)
    calls = {
        "redlines": lambda: Redlines(old, new).opcodes,
        "redlines, autojunk": lambda: Redlines(old, new, processor=WholeDocumentProcessor(autojunk=True)).opcodes,
        "diff_words": lambda: diff_words(old, new),
        "Corpus.diff": lambda: whole_diff(folder),
    }
    times = measure(calls, rounds)
    print(f"{CHAPTER}: {len(old.split()):,} words on {DAYS[0]}, {len(new.split()):,} on {DAYS[1]}\n")
    print("| Call | Time | Times as fast |\n| --- | --- | --- |")
    for name, seconds in times.items():
        print(f"| `{name}` | {seconds * 1000:,.0f} ms | {times['redlines'] / seconds:.1f} |")
    return times["redlines"] >= TARGET * max(times["diff_words"], times["Corpus.diff"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("sources", nargs="?", type=Path, default=SOURCES, help="the folder of real resolutions")
    parser.add_argument("--corpus", type=Path, help="a corpus that holds them already")
    parser.add_argument("--rounds", type=int, default=7)
    options = parser.parse_args()
    if not options.corpus and not options.sources.is_dir():
        parser.error(f"there is no folder {options.sources}")
    with tempfile.TemporaryDirectory() as scratch:
        if not options.corpus:
            with closing(Corpus(scratch)) as corpus:
                corpus.ingest(options.sources)
        met = compare(options.corpus or Path(scratch), max(1, options.rounds))
    print(f"\nThe target of {TARGET} times is {'met' if met else 'missed'}.")
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
