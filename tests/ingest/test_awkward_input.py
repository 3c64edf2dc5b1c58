"""Input that no drafter would write. It is read or refused; it never ends in a traceback. `bench/growth.py` times it."""

import random
import runpy

import pytest
from drafting import ROOT, write

from inforce.cli import Corpus, InforceError
from inforce.cli.commands.demo import _SETTINGS, SAMPLE

SHAPES = runpy.run_path(str(ROOT / "bench" / "growth.py"))["SHAPES"]
DEBRIS = [
    *'"“”「」()[]*$|#\\<>&\n\t.:;-',
    "\n\n",
    "0",
    "1",
    "99999",
    "²",
    "٣",
    "Ⅳ",
    "\0",
    "\f",
    "\ufffe",
    "<sup>",
    ".1 ",
]


def assert_read_whole(corpus):
    assert [each for each in corpus.check() if "could not be read and is kept" in each["message"]] == []


@pytest.mark.parametrize("shape", SHAPES)
def test_a_long_run_of_one_thing(tmp_path, shape):
    corpus = Corpus(tmp_path / "corpus")
    assert corpus.ingest(write(tmp_path, "source.md", SHAPES[shape](1100)))["skipped"] == []
    assert_read_whole(corpus)


def mangled(text, dice):
    for _ in range(dice.randint(1, 12)):
        at, other, size = dice.randrange(len(text)), dice.randrange(len(text)), dice.choice((1, 3, 20, 200))
        piece = dice.choice((dice.choice(DEBRIS), dice.choice(DEBRIS) * size, text[other : other + size], ""))
        text = text[:at] + piece + text[at + dice.choice((0, 1, size)) :]
    return text


def fuzz(folder, seed):
    """The sample in two languages with every file mangled, through replay and the queries."""
    dice = random.Random(seed)
    corpus = Corpus(folder / "corpus")
    files = [path for lang in dice.sample(("en", "es", "zh", "pt"), 2) for path in sorted(SAMPLE.glob(f"*.{lang}.md"))]
    for path in files:
        write(folder / path.name[:3], path.name, mangled(path.read_text("utf-8"), dice))
    write(corpus.folder, "corpus.toml", _SETTINGS)
    try:
        corpus.ingest(folder / "con", base_on="2000-01-01")
        corpus.ingest(folder / "fsc")
        corpus.show("I", "2030-01-01")
        corpus.diff("I", start="2000-01-01", end="2030-01-01")
    except InforceError as error:
        assert str(error)
    else:
        assert_read_whole(corpus)
        return True
    return False


def test_mangled_samples(tmp_path):
    assert sum(fuzz(tmp_path / str(seed), seed) for seed in range(12)) >= 6
