"""What applies to a ship, as a list, a rule book and a report of changes."""

import json
import shlex

import docx
import pytest
from drafting import base_text
from lxml import html

from inforce.cli.main import run

OLD = {"type": "passenger", "keel": "2010-03-01", "gt": 600}
ASKED = "applies III --type passenger --keel 2010-03-01 --gt 600 --on 2017-01-01"


@pytest.fixture
def ask(sample, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (run([*shlex.split(line), "--corpus", str(sample.folder)]), *capsys.readouterr())


def test_the_list_is_grouped_by_verdict(ask):
    status, out, err = ask(ASKED)
    groups = {part.partition("\n")[0]: " ".join(part.split()) for part in out.split("\n\n")}
    assert (status, err) == (0, "")
    assert "III/2 Fire pumps" in groups["Applies"]
    assert all(words in groups["Depends"] for words in ("III/4", "--passengers", "more than 200 passengers"))
    assert "Vehicle decks" not in out and "not a ruling" in out
    assert "Vehicle decks" in ask(f"{ASKED} --all")[1].partition("\nDoes not apply\n")[2]


def test_json_has_every_row(ask, sample):
    rows = json.loads(ask(f"{ASKED} --format json")[1])
    assert rows == sample.applies("III", OLD, "2017-01-01")
    assert {row["verdict"] for row in rows} == {"applies", "depends", "does-not-apply"}


def test_what_is_missing_is_named(ask, sample):
    assert "FSC.6(16)" in ask("applies II --type passenger --keel 2010-03-01 --on 2024-01-01")[1]
    assert {each["symbol"] for row in sample.applies("II", OLD, "2024-01-01") for each in row["missing"]} == {
        "FSC.6(16)"
    }


def test_no_text_is_not_taken_for_no_rule(ask):
    status, out, _ = ask("applies III --type passenger --keel 1990-01-01 --on 1995-01-01")
    assert (status, "nothing can be said" in out) == (1, True)
    status, _, err = ask("applies III/9 --type passenger --keel 2010-03-01")
    assert (status, "no text of FERRY III/9" in err) == (2, True)


@pytest.mark.parametrize("name", ["book.html", "book.docx"])
def test_the_rule_book_has_the_governing_wording(ask, tmp_path, name):
    assert ask(f"{ASKED} --output {name}")[0] == 0
    if name.endswith("html"):
        page = html.parse(tmp_path / name)
        text = page.getroot().text_content()
        wording = " ".join(each.text_content() for each in page.xpath("//div[@class='wording']"))
        assert [each[1:] for each in page.xpath("//a/@href")] == page.xpath("//section/@id")
    else:
        paragraphs = docx.Document(tmp_path / name).paragraphs
        text = " ".join(each.text for each in paragraphs)
        wording = " ".join(each.text for each in paragraphs if each.style.name == "Normal")
    assert [wording.count(words) for words in ("emergency pump", "two stairways", "towing plan")] == [1] * 3
    assert [words for words in ("water spray", "towing point") if words in wording] == []
    assert "Contents" in text and "not a ruling" in text


def test_source_text_stays_text_in_the_rule_book(make, tmp_path):
    make(
        bases=[
            base_text(
                "### Regulation 1\n#### Lamps\n1 Cargo ships shall show `<script>x()</script>` and &lt;img src=x&gt;."
            )
        ]
    )
    assert run(["applies", "--type", "cargo", "--keel", "2005-01-01", "-o", str(tmp_path / "book.html")]) == 0
    page = html.parse(tmp_path / "book.html")
    assert (page.xpath("//script | //img"), "<img src=x>" in page.getroot().text_content()) == ([], True)


def test_a_diff_names_the_ship(ask, tmp_path):
    (tmp_path / "ship.toml").write_text('type = "passenger"\nkeel = 2010-03-01\n')
    out = " ".join(ask("diff III --ship ship.toml --from 2015-01-01 --to 2017-01-01")[1].split())
    assert "towing plan" in out and "passenger, keel laid 1 March 2010" in out and "towing point" not in out
