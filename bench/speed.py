"""Speed ratios, all measured in one run. Each time is the best of a few whole processes, by the wall clock.

    python bench/speed.py [--rounds N] [--processor] [PART...]

The parts are ingest, edit, site, show, verify and tenfold; by default, all.
Needs the `bench` extra, and the real sources in ../shared/sources beside the checkout.
"""

import argparse
import compileall
import shutil
import sqlite3
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from functools import cached_property, partial
from importlib import import_module
from pathlib import Path

from measuring import Command, Cost, Row, amount, best, marks, ratio, run, times_as_fast, touched
from workloads import SOURCES, Change, additions, corrections, long_paragraph, multiplied, sections

PARTS = ("ingest", "edit", "site", "show", "verify", "tenfold")
SENTENCES = 10_000  # of the shorter paragraph for `verify`

BLUEBELL = """
import sys, time
from bluebell.parser import AkomaNtosoParser
from cobalt import FrbrUri
text = open(sys.argv[1]).read()
start = time.perf_counter(), time.process_time()
AkomaNtosoParser(FrbrUri.parse("/akn/za/act/2020/1")).parse_to_xml(text, "act")
print(time.perf_counter() - start[0], time.process_time() - start[1])
"""


def inforce(corpus: Path, *arguments: str | Path) -> Command:
    return [Path(sys.executable).with_name("inforce"), *arguments, "--corpus", corpus]


def afresh(folder: Path, like: Path | None = None) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    return shutil.copytree(like, folder) if like else folder


def compile_package() -> None:
    """As an install does. In a checkout where Python may not write bytecode, each command would compile its modules."""
    for name in ("align", "cli", "corpus", "ingest", "site"):
        compileall.compile_dir(import_module(f"inforce.{name}").__path__[0], quiet=2)


def versions(corpus: Path) -> int:
    with closing(sqlite3.connect(f"{(corpus / 'index.db').as_uri()}?mode=ro", uri=True)) as index:
        return int(index.execute("SELECT count(*) FROM versions").fetchone()[0])


class Bench:
    """A method for each part. What several parts need is made once, when the first asks for it."""

    def __init__(self, work: Path, rounds: int, processor: bool) -> None:
        self.work, self.rounds, self.processor = work, rounds, processor

    def run(self, *commands: Command, status: int = 0) -> Cost:
        cost = run(*commands, status=status)
        return cost._replace(seconds=cost.processor) if self.processor else cost

    def ingest_all(self) -> Cost:
        return self.run(inforce(afresh(self.work / "real"), "ingest", SOURCES))

    @cached_property
    def whole(self) -> Cost:
        return best(self.rounds, self.ingest_all)[0]

    @property
    def real(self) -> Path:
        if not (self.work / "real").exists():
            self.ingest_all()
        return self.work / "real"

    @cached_property
    def changes(self) -> list[Change]:
        return [*corrections(self.real), *additions(self.work)]

    def before(self, change: Change) -> Path:
        """The corpus to which a change is made."""
        if not change.file or change.file.parent != SOURCES:
            return self.real
        if not (lacking := self.work / f"without-{change.file.stem}").exists():
            run(inforce(afresh(lacking, self.real), "remove", change.file.name))
        return lacking

    def make(self, change: Change) -> Cost:
        """Make a change to a copy of its corpus, and get the first answer."""
        corpus = afresh(self.work / "changed", self.before(change))
        if change.correction:
            (corpus / "corrections.toml").write_text(change.correction, "utf-8")
        adding = [inforce(corpus, "ingest", change.file)] if change.file else []
        cost = self.run(*adding, inforce(corpus, "show", *change.question))
        if change.expected not in cost.output:
            sys.exit(f"after {change.name}, the answer lacks '{change.expected}'")
        return cost

    def ask(self, corpus: Path) -> Cost:
        return self.run(inforce(corpus, "show", *Change("").question))

    def ingest(self) -> Iterator[Row]:
        markup = self.work / "sections.txt"
        markup.write_text(sections(sum(path.stat().st_size for path in SOURCES.iterdir())))

        def parse() -> Cost:
            seconds, processor = map(float, run([sys.executable, "-c", BLUEBELL, markup]).output.split())
            return Cost(processor if self.processor else seconds, processor, 0, "")

        self.whole, bluebell = ours, _ = best(self.rounds, self.ingest_all, parse)
        yield times_as_fast(
            "Whole `ingest`, against bluebell parsing as many bytes", ours.seconds, bluebell.seconds, 2.5
        )
        yield times_as_fast("The same, in processor time over all cores", ours.processor, bluebell.processor)
        yield amount("Memory of the whole `ingest`, largest process", ours.megabytes, 600, "MB")

    def edit(self) -> Iterator[Row]:
        whole, *costs = best(self.rounds, self.ingest_all, *(partial(self.make, each) for each in self.changes))
        for change, cost in zip(self.changes, costs, strict=True):
            yield ratio(
                f"First answer after {change.name}, against the whole `ingest`", cost.seconds, whole.seconds, 0.25
            )

    def site(self) -> Iterator[Row]:
        site = self.work / "site"

        def kept(corpus: Path) -> Path:
            return self.work / f"site-of-{corpus.name}"

        def build(corpus: Path) -> Cost:
            return self.run(inforce(corpus, "site", afresh(kept(corpus))))

        def again(change: Change, counts: list[tuple[int, int]]) -> Cost:
            if not kept(self.before(change)).exists():
                build(self.before(change))
            self.make(change)
            before = marks(afresh(site, kept(self.before(change))))
            cost = self.run(inforce(self.work / "changed", "site", site))
            counts.append(touched(before, marks(site)))
            return cost

        tallies: list[list[tuple[int, int]]] = [[] for _ in self.changes]
        rebuilds = (partial(again, *each) for each in zip(self.changes, tallies, strict=True))
        whole, *costs = best(self.rounds, partial(build, self.real), *rebuilds)
        sizes = [path.stat().st_size for path in kept(self.real).rglob("*") if path.is_file()]
        yield Row("Whole `site`", f"{whole.seconds:.3g} s for {len(sizes):,} files")
        yield amount("Size of the site", sum(sizes) / 1e6, 150, "MB")
        needless = 0
        for change, cost, counts in zip(self.changes, costs, tallies, strict=True):
            row = ratio(
                f"`site` again after {change.name}, against the whole `site`", cost.seconds, whole.seconds, 0.25
            )
            yield row._replace(measured=f"{row.measured}; {max(counts)[0]:,} files touched")
            needless += max(same for _, same in counts)
        yield amount("Touched by those builds although unchanged", needless, 0, "files")

    def show(self) -> Iterator[Row]:
        importing = partial(self.run, [sys.executable, "-c", "import typer"])
        shown, typer = best(10 * self.rounds, partial(self.ask, self.real), importing)
        yield ratio("`show` of a regulation, against `import typer`", shown.seconds, typer.seconds, 0.7)

    def verify(self) -> Iterator[Row]:
        trials = []
        for size in (SENTENCES, 4 * SENTENCES):
            corpus, ours, theirs = (self.work / f"{size}{ending}" for ending in ("", "-ours.md", "-theirs.md"))
            for path, text in zip((ours, theirs), long_paragraph(size), strict=True):
                path.write_text(text, "utf-8")
            run(inforce(corpus, "ingest", ours, "--base", "--on", "2002-01-01"))
            trials.append(partial(self.run, inforce(corpus, "verify", theirs, "--on", "2003-01-01"), status=1))
        short, long = best(self.rounds, *trials)
        name = f"`verify` of a paragraph of {4 * SENTENCES:,} sentences, against one of {SENTENCES:,}"
        yield ratio(name, long.seconds, short.seconds, 4.4)  # a tenth over linear, as for ten times the corpus

    def tenfold(self) -> Iterator[Row]:
        whole, generated, large = self.whole, multiplied(self.work / "generated"), self.work / "large"
        large.mkdir()
        shutil.copy(generated / "corpus.toml", large)
        cost = self.run(inforce(large, "ingest", generated / "sources"))
        shown, usual = best(10 * self.rounds, partial(self.ask, large), partial(self.ask, self.real))
        name = "Ten times the corpus:"
        yield ratio(f"{name} versions of provisions", versions(large) / 1000, versions(self.real) / 1000, unit="k")
        yield ratio(f"{name} `ingest`", cost.seconds, whole.seconds, 11)
        yield ratio(f"{name} memory", cost.megabytes / 1000, whole.megabytes / 1000, 11, "GB")
        yield ratio(f"{name} `show`", shown.seconds, usual.seconds, 1.5)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--processor", action="store_true", help="use processor time, as on a busy machine")
    given = parser.parse_args()
    if unknown := set(given.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}; choose among {', '.join(PARTS)}")
    if given.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not SOURCES.is_dir():
        sys.exit(f"the real sources are not in {SOURCES}")
    compile_package()
    print(Row("Measure", "Measured", "Ratio", "Target", "Met"), Row(*["---"] * 5), sep="\n")
    with tempfile.TemporaryDirectory() as work:
        bench = Bench(Path(work), given.rounds, given.processor)
        for part in (each for each in PARTS if each in given.parts or not given.parts):
            for row in getattr(bench, part)():
                print(row, flush=True)


if __name__ == "__main__":
    main()
