"""Two resolutions or files against each other, and an outside edition against ours."""

import json

import pytest
from drafting import BEFORE, IN_FORCE, LAMPS, ROOT, SYMBOL, base_text, resolution, write
from test_diff import RED, REPLACE, SECOND, fates, marked

from inforce.align.changes.noise import real_differences
from inforce.cli import Corpus, InforceError
from inforce.cli.main import run

TEXT = LAMPS["en"]
SHARED = ROOT.parent / "shared"


@pytest.fixture
def edition(tmp_path):
    return lambda body, name="edition.md", lang="en": write(tmp_path, name, base_text(body, lang))


def regulations(report, change):
    return {e["to"] or e["from"] for e in report["changes"] if (e["change"], e["kind"]) == (change, "regulation")}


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


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the harbour lamp", "the harbor lamp"),
        ("a tow-rope", "a tow rope"),
        ("Lamps, and bells;", "lamps and bells"),
        ("10 m", "lO m"),
        ("1,000 m", "1000 m"),
        ("1.5 m", "1,5 m"),
        ("el latón", "el laton"),
        ("号灯", "號燈"),
    ],
)
def test_noise(old, new):
    assert real_differences(old, new) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1.5 m", "15 m"),
        ("0.125 m", "0125 m"),
        ("1.25 m", "12.5 m"),
        ("10 m", "100 m"),
        ("0.5 m", "5 m"),
        ("5 m long", "5 mm long"),
        ("rule 3-1", "rule 31"),
        ("shall ring", "shall not ring"),
        ("shall ring", "may ring"),
        ("lamp and bell", "lamp or bell"),
        ("a covered hatch", "a uncovered hatch"),
        ("the maximum load", "the minimum load"),
        ("绿灯", "红灯"),
    ],
)
def test_real_differences(old, new):
    assert real_differences(old, new) and real_differences(new, old)


def test_verify_errors(make, edition):
    corpus = make()
    with pytest.raises(InforceError, match="no file"):
        corpus.verify("absent.md", BEFORE)
    with pytest.raises(InforceError, match="not held"):
        corpus.verify(edition(TEXT), "1990-01-01")


def test_real_resolutions_differ_by_two_regulations(real):
    assert {"II-1/8-1", "II-1/22-1"} <= regulations(real.compare("MSC.194(80)", "MSC.216(82)"), "added")


def test_real_edition_lacks_a_regulation(real):
    assert "II-1/55" in regulations(
        real.verify(SHARED / "reference" / "solas-II-1-netherlands.md", "2011-12-31"), "deleted"
    )


def test_real_extract_is_compared_with_its_part_alone(real):
    report = real.verify(SHARED / "sources" / "stability-notice.md", "1998-07-01", noise=True)
    assert report["title"] == "SOLAS II-1/Part B-1"
    assert all(each["regulation"].startswith(("II-1/25-", "II-1/Part B-1")) for each in report["changes"])
