"""What reading remembers is bounded, and forgetting changes no result."""

import gc
import pkgutil
import random
from functools import lru_cache
from importlib import import_module

import pytest

from inforce.corpus.languages.drafting import BY_CODE
from inforce.corpus.model.provision import walk
from inforce.ingest.readers.blocks import Block
from inforce.ingest.structure import decoder, moves
from inforce.ingest.structure.outline import read_fragment

SMALL = 20
MOST_MOVES = 40  # from one place


def numbering(seed):
    """Paragraphs and items from a number of its own, some of which have lost their labels."""
    chance, texts = random.Random(seed), []
    for number in range(seed * 4 + 1, seed * 4 + 5):
        texts.append(f"{number} The lamp shall have:")
        texts += [f".{item} a wick;" if chance.random() < 0.7 else "a wick;" for item in range(1, chance.randint(3, 5))]
    blocks = [Block(text, line, line, bullet=text[0] == "a") for line, text in enumerate(texts, 1)]
    return [(each.path, each.inferred) for each in walk(read_fragment(blocks, BY_CODE["en"]).children)]


def caches(module):
    return {name: each for name, each in vars(module).items() if hasattr(each, "cache_info")}


def shrink(monkeypatch):
    for name, cached in caches(moves).items():
        cached.cache_clear()
        small = lru_cache(SMALL)(cached.__wrapped__)
        for module in (moves, decoder):
            if hasattr(module, name):
                monkeypatch.setattr(module, name, small)


@pytest.fixture
def no_collector():
    gc.collect()
    gc.disable()
    yield
    gc.enable()


def test_forgetting_changes_no_numbering(monkeypatch):
    remembered = [numbering(seed) for seed in range(12)]
    assert any(inferred for each in remembered for _, inferred in each)
    shrink(monkeypatch)
    assert [numbering(seed) for seed in range(12)] == remembered


def test_places_that_no_cache_holds_are_freed_without_the_collector(monkeypatch, no_collector):
    def places_after_reading():
        for seed in range(40):
            numbering(seed)
        return sum(isinstance(each, moves.Place) for each in gc.get_objects())

    assert places_after_reading() > 3 * SMALL * MOST_MOVES
    shrink(monkeypatch)
    assert places_after_reading() < SMALL * MOST_MOVES
    assert [each.cache_info().currsize for each in caches(moves).values()] == [SMALL] * len(caches(moves))


@pytest.mark.parametrize("room", ["structure", "instructions", "pages", "documents"])
def test_only_caches_by_language_are_unbounded(room):
    package = import_module(f"inforce.ingest.{room}")
    modules = [import_module(each.name) for each in pkgutil.iter_modules(package.__path__, f"{package.__name__}.")]
    found = [each for module in modules for each in caches(module).values()]
    assert found
    for each in found:
        code = each.__wrapped__.__code__
        assert each.cache_info().maxsize or code.co_varnames[: code.co_argcount] in (
            (),
            ("code",),
            ("field", "applied"),
        ), each.__name__
