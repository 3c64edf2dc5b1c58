"""Exit statuses, errors, formats and help."""

import json
import shlex

import pytest
from drafting import base_text, resolution, write

from inforce.cli.commands.app import COMMANDS
from inforce.cli.main import run


@pytest.fixture
def inforce(capsys, tmp_path, monkeypatch):
    """Run a command line in the test's own folder; give its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    return lambda line: (run(shlex.split(line)), *capsys.readouterr())


@pytest.fixture
def ask(inforce, sample, monkeypatch):
    """The same, on the sample."""
    monkeypatch.setenv("INFORCE_CORPUS", str(sample.folder))
    return inforce


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(inforce, command):
    status, out, _ = inforce(f"{command} --help")
    assert status == 0
    assert COMMANDS[command].__doc__.split()[0] in out
    assert not any(doubled in out.partition("\n")[0] for doubled in ("[[", "...}..."))


def test_the_list_of_commands_cuts_no_summary_short(inforce):
    listed = " ".join(inforce("--help")[1].split())
    assert [name for name, command in COMMANDS.items() if command.__doc__ not in listed] == []


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("show I/4 --on 2011-01-01", 0, "FSC.3(8)"),
        ("show I/4-1 --on 2005-01-01", 1, "I/4-1"),
        ("show V/1 I/1", 1, "Application"),
        ("list", 0, "FSC.5(14)"),
        ("list --other", 0, "convention.en.md"),
        ("explain 'fsc 1' I/5", 0, "1100 mm"),
    ],
)
def test_status_and_text(ask, line, status, words):
    found, out, err = ask(line)
    assert (found, err) == (status, "")
    assert words in " ".join(out.split())


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("show nonsense", "nonsense"),
        ("show I/1 --on 01/07/2002", "ambiguous"),
        ("show I/1 --lang tlh", "tlh"),
        ("show I/1 --format pdf", "pdf"),
        ("show I/1 --corpus nowhere", "nowhere"),
        ("show I/1 --colour", "--colour"),
        ("show", "REF"),
        ("explain 'msc 1'", "msc 1"),
        ("ingest missing.md", "missing.md"),
        ("ingest missing.md --base", "--on"),
        ("remove missing.md", "missing.md"),
        ("consolidate", "consolidate"),
    ],
)
def test_bad_usage_gets_one_line(ask, line, cause):
    status, out, err = ask(line)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_show_as_json(ask, sample):
    answers = json.loads(ask("show II/1 I/4.2 --on 2011-01-01 --format json")[1])
    assert answers == [sample.show(ref, "2011-01-01") for ref in ("II/1", "I/4.2")]
    promised = "ref status lang num heading text children closing footnotes source since until inferred warnings"
    assert set(promised.split()) <= set(answers[0])


@pytest.mark.parametrize(("output", "mark"), [("text", "I/5"), ("md", "| 1.2 |"), ("xml", "<table")])
def test_show_formats(ask, output, mark):
    status, out, _ = ask(f"show I/5 --on 2015-01-01 --format {output}")
    assert status == 0
    assert mark in out and "Boarding ramps" in out


def test_text_says_how_complete_it_is(ask):
    assert "No amendment that affects this text is missing, by the register of" in ask("show I/1 --on 2011-01-01")[1]


def test_keeping_a_corpus(inforce, tmp_path):
    write(tmp_path, "base.md", base_text())
    write(tmp_path, "faulty.md", resolution("#### Regulation 1\n1 Paragraph 9 is deleted."))
    lines = [
        "ingest base.md --base --on 2000-01-01",
        "check",
        "ingest faulty.md",
        "rebuild",
        "check",
        "remove faulty.md",
        "check",
    ]
    results = [inforce(f"{line} --format json") for line in lines]
    assert [status for status, _, _ in results] == [0, 0, 0, 0, 1, 0, 0]
    reports = [json.loads(out) for _, out, _ in results]
    assert [(each["kind"], each["file"]) for each in reports[4]] == [("unapplied", "faulty.md")]


def test_check_names_file_and_line(inforce, make):
    [finding] = make(resolution("#### Regulation 1\n1 Paragraph 9 is deleted.")).check()
    assert f"source-1.md:{finding['line']}" in inforce("check")[1]


def test_demo(inforce):
    status, out, _ = inforce("demo trial")
    assert status == 0
    assert all(words in " ".join(out.split()) for words in ("invented", "half of the persons", "all persons"))
    assert out.rpartition("$ inforce ")[2].startswith("applies III")
    assert out.partition("$ inforce ")[0].count("\n") < 6


def test_demo_leaves_a_corpus_of_your_own_alone(inforce, make):
    corpus = make()
    assert inforce("demo corpus")[0] == 2
    assert corpus.resolutions() == []
