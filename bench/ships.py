"""`applies` on a whole chapter against `show` of that chapter. Each figure is the best of a few whole processes.

    python bench/ships.py [--rounds N] [--corpus DIR]

Without --corpus, it ingests the real sources in ../shared/sources beside the checkout. Exits with 1 if the target is missed.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from speed import INFORCE, SOURCES, measure

CHAPTERS, DAY, TARGET = ("II-1", "II-2", "III"), "2020-01-01", 10
SHIP = ["--type", "oil-tanker", "--keel", "2004-03-01", "--gt", "5000"]


def ratios(corpus: Path, rounds: int) -> list[float]:
    found = []
    print("| Chapter | `applies` | `show` | Ratio |\n| --- | --- | --- | --- |")
    for chapter in CHAPTERS:
        question = [chapter, "--on", DAY, "--corpus", str(corpus)]
        applies, show = (measure([*INFORCE, *words, *question], rounds) for words in (["applies", *SHIP], ["show"]))
        found.append(applies.processor / show.processor)
        print(f"| {chapter} | {applies.processor:.2f} s | {show.processor:.2f} s | {found[-1]:.1f} |")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--corpus", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        corpus = options.corpus or Path(folder) / "corpus"
        if not options.corpus:
            measure([*INFORCE, "ingest", str(SOURCES), "--corpus", str(corpus)], 1)
        return int(max(ratios(corpus, options.rounds)) >= TARGET)


if __name__ == "__main__":
    sys.exit(main())
