"""An outside edition against ours."""

import json

import pytest
from annexes import RED
from diffs import TEXT, fates, regulations
from drafting import BEFORE, IN_FORCE, LAMPS, SYMBOL, base_text, resolution
from prerequisites import shared

from inforce.cli import InforceError
from inforce.cli.main import run


@pytest.mark.parametrize("lang", ["en", "es", "zh", "pt"])
def test_a_faithful_edition_passes(make, edition, lang):
    corpus = make(bases=[base_text(lang=lang)])
    assert fates(corpus.verify(edition(LAMPS[lang], lang=lang), BEFORE, noise=True)) == []


def test_a_missed_amendment_is_named(make, edition, capsys):
    make(resolution(RED))
    file = str(edition(TEXT))
    assert run(["verify", file, "--on", BEFORE]) == 0
    capsys.readouterr()
    assert run(["verify", file, "--on", IN_FORCE, "--format", "json"]) == 1
    [entry] = json.loads(capsys.readouterr().out)
    assert (entry["from"], entry["by"], entry["differences"]) == ("I/1.1", [SYMBOL], [["red", "green"]])
    assert "green" in edition(TEXT).read_text("utf-8").splitlines()[entry["line"] - 1]


def test_a_missing_regulation(make, edition):
    report = make().verify(edition(TEXT.partition("### Regulation 3")[0]), BEFORE)
    assert regulations(report, "deleted") == {"I/3"}


def test_an_extract_is_compared_alone(make, edition):
    report = make().verify(edition(TEXT[TEXT.index("### Regulation 2") : TEXT.index("### Regulation 3")]), BEFORE)
    assert (report["title"], fates(report)) == ("SOLAS I/2", [])


def test_noise_is_counted_and_listed_on_request(make, edition):
    corpus, file = make(), edition(TEXT.replace("trimmed", "trimrned").replace("brass", "steel"))
    report = corpus.verify(file, BEFORE)
    assert (fates(report), report["noise"]) == ([("modified", "I/2.1", "I/2.1")], 1)
    assert [each["noise"] for each in corpus.verify(file, BEFORE, noise=True)["changes"]] == [True, False]


def test_verify_errors(make, edition):
    corpus = make()
    with pytest.raises(InforceError, match="no file"):
        corpus.verify("absent.md", BEFORE)
    with pytest.raises(InforceError, match="not held"):
        corpus.verify(edition(TEXT), "1990-01-01")


def test_real_edition_lacks_a_regulation(real):
    assert "II-1/55" in regulations(
        real.verify(shared("reference", "solas-II-1-netherlands.md"), "2011-12-31"), "deleted"
    )


def test_real_extract_is_compared_with_its_part_alone(real):
    report = real.verify(shared("sources", "stability-notice.md"), "1998-07-01", noise=True)
    assert report["title"] == "SOLAS II-1/Part B-1"
    assert all(each["regulation"].startswith(("II-1/25-", "II-1/Part B-1")) for each in report["changes"])
