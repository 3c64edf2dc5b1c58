"""The 1988 amendments on the real Portuguese text of chapter I, which they sometimes misquote."""

import pytest
from drafting import warnings, words
from prerequisites import shared

from inforce.cli import Corpus

SYMBOL, BEFORE, IN_FORCE = "CONF.1(1988)", "1992-01-31", "1992-02-01"


@pytest.fixture(scope="module", params=[["pt"], ["pt", "en"]], ids="+".join)
def corpus(request, tmp_path_factory):
    base = shared("base", "solas-1974-chapter-I-pt.txt")
    corpus = Corpus(tmp_path_factory.mktemp("base"))
    assert corpus.ingest(base, base_on="1980-05-25", chapter="I")["skipped"] == []
    assert corpus.ingest(*(shared("sources", f"gmdss-1988-{lang}.txt") for lang in request.param))["skipped"] == []
    yield corpus
    corpus.close()


@pytest.mark.parametrize("ref", ["I/9", "I/10", "I/12(a)(iv)", "I/12(a)(vii)", "I/14(b)"])
def test_amendment_applies(corpus, ref):
    old, new = (corpus.show(ref, day, "pt") for day in (BEFORE, IN_FORCE))
    assert "radiotelegr" in words(old) and "radiotelegr" not in words(new)
    assert (new["source"], new["since"], new["lang"]) == (SYMBOL, IN_FORCE, "pt")
    assert "unapplied" not in warnings(new)


@pytest.mark.parametrize("ref", ["I/6", "I/7(a)", "I/11", "I/12(a)(i)", "I/13", "I/14(a)"])
def test_the_rest_stands(corpus, ref):
    assert words(corpus.show(ref, IN_FORCE, "pt")) == words(corpus.show(ref, BEFORE, "pt"))


@pytest.mark.parametrize("ref", ["I/7(b)(i)", "I/7(b)(ii)", "I/8"])
def test_misquotation_is_flagged(corpus, ref):
    """The amendment calls the echo sounder by another name than the base does."""
    answer = corpus.show(ref, IN_FORCE, "pt")
    assert "unapplied" in warnings(answer)
    assert "sonda acústica" in words(answer)
    assert ref in {place["ref"] for finding in corpus.check(kind="unapplied") for place in finding["places"]}
