"""Two resolutions or files against each other."""

import pytest
from annexes import REPLACE, SECOND
from diffs import TEXT, fates, marked, regulations
from drafting import SYMBOL, resolution

from inforce.cli import Corpus, InforceError


def test_two_resolutions(make):
    first, second = (REPLACE.format(f"Every barge shall show a {colour} lamp.") for colour in ("red", "white"))
    corpus = make(resolution(first), resolution(second, SECOND))
    [entry] = [each for each in corpus.compare(SYMBOL, SECOND)["changes"] if each["kind"] != "passage"]
    assert (entry["to"], marked(entry["words"])) == ("I/1.1", [("-", "red"), ("+", "white")])


@pytest.mark.parametrize("lang", ["en", "es", "zh", "pt"])
def test_a_resolution_does_not_differ_from_itself(sample, lang):
    assert fates(sample.compare("fsc 3", "FSC.3(8)", lang, noise=True)) == []


def test_two_files_need_no_corpus(edition, tmp_path):
    report = Corpus(tmp_path / "none").compare(edition(TEXT, "a.md"), edition(TEXT.replace("brass", "steel")))
    assert fates(report) == [("modified", "I/2.1", "I/2.1")]
    assert not (tmp_path / "none").exists()


def test_paragraphs_are_paired_by_wording(edition):
    longer = TEXT.replace("4 A cracked", "4 Matches shall be kept dry.\n5 A cracked")
    report = Corpus().compare(edition(TEXT, "a.md"), edition(longer))
    assert fates(report) == [("added", None, "I/1.4"), ("renumbered", "I/1.4", "I/1.5")]


@pytest.mark.parametrize(("other", "message"), [("absent.md", "no file"), ("FSC.77(9)", "FSC.77")])
def test_compare_errors(sample, other, message):
    with pytest.raises(InforceError, match=message):
        sample.compare("fsc 1", other)


def test_real_resolutions_differ_by_two_regulations(real):
    assert {"II-1/8-1", "II-1/22-1"} <= regulations(real.compare("MSC.194(80)", "MSC.216(82)"), "added")
