"""The terminal, reports and rule books speak the language that is asked for; JSON does not."""

import json
import shlex

import docx
import pytest
from english_words import english_in, texts_in

from inforce.cli.main import run
from inforce.corpus.languages.listing import LANGUAGES

SHIP = "--type passenger --keel 2010-03-01 --gt 1600 --on 2017-01-01"
REPORTS = [
    "diff I --from 2002-01-01 --to 2012-01-01",
    "diff III --from 2002-01-01 --to 2021-01-01 --ship ship.toml",
    "diff I --by 'FSC.3(8)'",
    "compare 'FSC.1(3)' 'FSC.2(5)'",
    f"applies III {SHIP} --all",
]
ANSWERS = [
    "show I/4 I/99 --on 2012-01-01",
    "show I/4 I/4-1 --on 2003-01-01 --format md",
    "history I/4.2",
    "history I/99",
]


@pytest.fixture
def ask(sample, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ship.toml").write_text('type = "cargo"\nkeel = 2012-01-01\n')

    def ask(line):
        assert run([*shlex.split(line), "--corpus", str(sample.folder)]) in (0, 1)
        return capsys.readouterr().out

    return ask


def english(texts, lang):
    assert texts
    return [text for text in texts if english_in(text, lang)]


@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_the_terminal(ask, lang, monkeypatch):
    monkeypatch.setenv("COLUMNS", "2000")
    for line in (*ANSWERS, *REPORTS):
        assert english(ask(f"{line} --lang {lang}").splitlines(), lang) == [], line


@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_html(ask, lang):
    for line in REPORTS:
        assert english(list(texts_in(ask(f"{line} --lang {lang} --format html").encode(), lang)), lang) == [], line


@pytest.mark.parametrize("line", [REPORTS[0], REPORTS[-1]])
def test_word(ask, line):
    ask(f"{line} --lang zh --output report.docx")
    document = docx.Document("report.docx")
    parts = document.element, document.sections[0].footer._element
    assert english([text for part in parts for text in part.xpath("//w:t/text()")], "zh") == []


def test_a_warning_is_translated_but_not_in_json(ask):
    asked = "show V/1 --on 2012-01-01 --lang es"
    assert "! laguna: no se dispone de ningún texto de V" in ask(asked)
    assert json.loads(ask(f"{asked} --format json"))[0]["warnings"][0]["message"].startswith("no text of V")


def test_a_comparison_in_no_stated_language_is_reported_in_english(ask):
    assert ask(REPORTS[3]).startswith("Comparison: ")
