"""The same sources give the same corpus, in whatever order and batches they come."""

import random
import shutil
from contextlib import closing

import pytest
from drafting import files
from prerequisites import shared

from inforce.cli import Corpus
from inforce.cli.commands.demo import SAMPLE


def in_batches(folder, paths, seed):
    chance, left = random.Random(seed), list(paths)
    chance.shuffle(left)
    with closing(Corpus(folder)) as corpus:
        while left:
            size = chance.randint(1, 1 + len(paths) // 3)
            batch, left = left[:size], left[size:]
            bases = [path for path in batch if path.name.startswith("convention")]
            for some, day in ((bases, "2002-01-01"), ([path for path in batch if path not in bases], "")):
                assert not some or corpus.ingest(*some, base_on=day)["skipped"] == []
        return files(folder, "xml", "sources"), corpus.resolutions(), corpus.check()


@pytest.mark.parametrize("seed", [1, 2])
def test_the_sample_in_any_order_and_batches(sample, tmp_path, seed):
    shutil.copy(sample.folder / "corpus.toml", tmp_path)
    expected = files(sample.folder, "xml", "sources"), sample.resolutions(), sample.check()
    assert in_batches(tmp_path, sorted(SAMPLE.glob("*.md")), seed) == expected


def test_real_sources_in_any_order_and_batches(tmp_path):
    paths = sorted(path for path in shared("sources").iterdir() if path.stat().st_size < 100_000)
    with closing(Corpus(tmp_path / "whole")) as whole:
        whole.ingest(*paths)
        expected = files(whole.folder, "xml", "sources"), whole.resolutions(), whole.check()
    assert in_batches(tmp_path / "parts", paths, 1) == expected
