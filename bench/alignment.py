"""Link F1 of the paragraph aligner beside NLTK's Gale-Church, with the numbers of the second language removed.

    python bench/alignment.py [--misses] [SOURCES]

The gold links owe nothing to either aligner. With both sides still numbered, two segments are a gold link when they are

- operative paragraphs that print the same number;
- instructions at the same place in annexes that hold equally many; or
- new text under such a pair of instructions, with the same address and role, which no other segment there has.

Addresses are those that ingest decodes from each language alone, so a misread number makes a wrong gold link. Recitals,
headings outside new text and paragraphs whose address only one side has get no gold. A link counts as every pair of
segments in it, and a pair is scored only if at least one of its segments has a gold link.

Gale-Church is run with lengths scaled by the ratio of the texts: once with NLTK's parameters, and then tuned, as the best
score on the gold itself over several variances, with and without the characters of formulas.
"""

import argparse
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

from nltk.translate.gale_church import LanguageIndependent, align_blocks

from inforce.align.passages.linking import Segment, align
from inforce.align.passages.segments import segments
from inforce.corpus.model.document import Document
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

Pairs = set[tuple[int, int]]

SOURCES = Path(__file__).resolve().parents[2] / "shared" / "sources"
TARGET = 0.97
# Whether formulas count, and the variance. NLTK's own setting comes first.
SETTINGS = list(product((True, False), (LanguageIndependent.VARIANCE_CHARACTERS, 15, 30, 60, 120, 250, 500)))
CASES = (
    ("MSC.421(98)", ("en", "msc-421-98.txt"), ("es", "dimar-0221-2020.md")),
    ("MSC.19(58)", ("en", "macau-aviso-68-2014.md"), ("zh", "macau-aviso-68-2014.md")),
)
_NUMBER = re.compile(r"^(\d{1,2})(?:[.．、]\s*|\s+)(?=\D)")


def read(path: Path, symbol: str, lang: str) -> Document:
    documents = read_source(Source(path.name, path.read_bytes()), KNOWN)
    return next(each for each in documents if (each.symbol, each.lang) == (symbol, lang))


def _places(side: Sequence[Segment]) -> dict[tuple[object, ...], int]:
    """The segments that numbering alone identifies."""
    places = defaultdict(list)
    instruction = 0
    for at, each in enumerate(side):
        if each.role == "instruction":
            instruction += 1
            places["instruction", instruction].append(at)
        elif each.ref:
            places[instruction, each.ref, each.role].append(at)
        elif not instruction and (number := _NUMBER.match(each.text)):
            places["operative", number[1]].append(at)
    return {key: held[0] for key, held in places.items() if len(held) == 1}


def gold(one: Document, other: Document) -> Pairs:
    if len(list(one.instructions())) != len(list(other.instructions())):
        raise SystemExit(f"the versions of {one.symbol} hold different numbers of instructions, so order gives no gold")
    left, right = _places(segments(one)), _places(segments(other))
    return {(left[key], right[key]) for key in left.keys() & right.keys()}


def unnumbered(side: Sequence[Segment]) -> list[Segment]:
    return [
        each._replace(label="", ref="", text=each.text if each.ref else _NUMBER.sub("", each.text)) for each in side
    ]


def ours(left: Sequence[Segment], right: Sequence[Segment]) -> Pairs:
    return {pair for link in align(left, right) for pair in product(link.left, link.right)}


def gale_church(left: Sequence[Segment], right: Sequence[Segment], formulas: bool, variance: float) -> Pairs:
    """Its model expects equal lengths on average, so the second language's are scaled to the first's."""
    lengths = [
        [len(each.text if formulas else re.sub(r"\$[^$]*\$", "x", each.text)) for each in side]
        for side in (left, right)
    ]
    ratio = sum(lengths[0]) / sum(lengths[1])
    params = type("Params", (LanguageIndependent,), {"VARIANCE_CHARACTERS": variance})
    return set(align_blocks(lengths[0], [length * ratio for length in lengths[1]], params))


def scored(found: Pairs, truth: Pairs) -> Pairs:
    lefts, rights = {a for a, _ in truth}, {b for _, b in truth}
    return {(a, b) for a, b in found if a in lefts or b in rights}


def f1(found: Pairs, truth: Pairs) -> float:
    return 2 * len(found & truth) / (len(scored(found, truth)) + len(truth))


def misses(found: Pairs, truth: Pairs, left: Sequence[Segment], right: Sequence[Segment]) -> Iterator[str]:
    for a, b in sorted(scored(found, truth) ^ truth):
        yield f"  {'missed' if (a, b) in truth else 'extra '} {a}:{b} {left[a].ref} {left[a].text[:70]!r} {right[b].text[:70]!r}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("sources", nargs="?", type=Path, default=SOURCES, help="the folder of real resolutions")
    parser.add_argument("--misses", action="store_true", help="list the pairs on which aligner and gold differ")
    options = parser.parse_args()
    if not options.sources.is_dir():
        parser.error(f"{options.sources} is not a folder")
    met = True
    print("| Resolution | Segments | Gold links | inforce | Gale-Church | Gale-Church, tuned |")
    print("| --- " * 6 + "|")
    for symbol, *versions in CASES:
        documents = [read(options.sources / name, symbol, lang) for lang, name in versions]
        truth = gold(*documents)
        left, right = segments(documents[0]), unnumbered(segments(documents[1]))
        found = ours(left, right)
        score, rivals = f1(found, truth), [f1(gale_church(left, right, *each), truth) for each in SETTINGS]
        sizes = ", ".join(f"{len(side)} {each.lang}" for side, each in zip((left, right), documents, strict=True))
        print(f"| {symbol} | {sizes} | {len(truth)} | {score:.3f} | {rivals[0]:.3f} | {max(rivals):.3f} |")
        for line in misses(found, truth, left, right) if options.misses else ():
            print(line)
        met &= score >= TARGET and (score > max(rivals) or score == 1)
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
