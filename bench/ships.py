"""`applies` on a whole chapter against `show` of that chapter. Each figure is the best of a few whole processes.

    python bench/ships.py [--rounds N] [--corpus DIR]

Without --corpus, it ingests the real sources in ../shared/sources beside the checkout. Exits with 1 if the target is missed.
"""

import argparse
import sys
import tempfile
from functools import partial
from pathlib import Path

from measuring import best, run
from speed import compile_package, inforce
from workloads import SOURCES

CHAPTERS, DAY, TARGET = ("II-1", "II-2", "III"), "2020-01-01", 10
SHIP = ["--type", "oil-tanker", "--keel", "2004-03-01", "--gt", "5000"]


def ratios(corpus: Path, rounds: int) -> list[float]:
    found = []
    print("| Chapter | `applies` | `show` | Ratio |\n| --- | --- | --- | --- |")
    for chapter in CHAPTERS:
        commands = (inforce(corpus, *words, chapter, "--on", DAY) for words in (["applies", *SHIP], ["show"]))
        applies, show = best(rounds, *(partial(run, each) for each in commands))
        found.append(applies.processor / show.processor)
        print(f"| {chapter} | {applies.processor:.2f} s | {show.processor:.2f} s | {found[-1]:.1f} |")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--corpus", type=Path)
    options = parser.parse_args()
    compile_package()
    with tempfile.TemporaryDirectory() as folder:
        corpus = options.corpus or Path(folder) / "corpus"
        if not options.corpus:
            run(inforce(corpus, "ingest", SOURCES))
        return int(max(ratios(corpus, options.rounds)) >= TARGET)


if __name__ == "__main__":
    sys.exit(main())
