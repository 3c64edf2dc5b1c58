"""corrections.toml: words, instructions and dates mended without touching the source."""

import textwrap

import pytest
from drafting import BEFORE, IN_FORCE, LATER, SYMBOL, changes, resolution, warnings

from inforce.cli.main import run

SOURCE = resolution("""
    Regulation 1
    1 In paragraph 1, the word "grey" is replaced by "red".
    2 Paragraph 4 is replaced by the following:
    "4 Glass shall be 8 mm thick."
""")
LINE = next(number for number, line in enumerate(SOURCE.split("\n"), 1) if "grey" in line)
WORDS = '[[words]]\nfile = "source-1.md"\nold = "8 mm"\nnew = "3 mm"\nreason = "The print has 3."\n'
INSTRUCTION = f'[[instruction]]\nfile = "source-1.md"\nline = {LINE}\nold = "grey"\nreason = "It is green."\n'
REWORDED = INSTRUCTION + """new = 'In paragraph 1, the word "green" is replaced by "red".'\n"""
DATE = f'[[date]]\nresolution = "{SYMBOL}"\nin_force = {LATER}\nreason = "Put off."\n'
RED = "Every barge shall show a red lamp."


@pytest.fixture
def corpus(make):
    return make(SOURCE)


def correct(corpus, entries):
    (corpus.folder / "corrections.toml").write_text(entries, "utf-8")


def stored(corpus, pattern):
    return {path: path.read_bytes() for path in corpus.folder.glob(pattern) if path.is_file()}


def test_words(corpus):
    sources = stored(corpus, "sources/**/*")
    correct(corpus, WORDS)
    answer = corpus.show("I/1.4", IN_FORCE)
    assert (answer["text"], answer["corrected"]) == ("Glass shall be 3 mm thick.", "The print has 3.")
    assert "corrected" not in corpus.show("I/1.2", IN_FORCE)
    assert stored(corpus, "sources/**/*") == sources != {}


def test_words_of_a_base_text(corpus):
    correct(corpus, WORDS.replace("source-1", "base-1").replace("8 mm", "brass").replace("3 mm", "bronze"))
    answer = corpus.show("I/2.1", BEFORE)
    assert (answer["text"], answer["corrected"]) == ("Every barge shall carry a bronze bell.", "The print has 3.")


def test_an_instruction(corpus):
    assert warnings(corpus.show("I/1.1", IN_FORCE)) == {"unapplied"}
    correct(corpus, REWORDED)
    answer = corpus.show("I/1.1", IN_FORCE)
    assert (answer["text"], answer["corrected"], answer["warnings"]) == (RED, "It is green.", [])
    assert "corrected" not in corpus.show("I/1.1", BEFORE)


def test_an_instruction_that_brings_text_marks_that_text(corpus):
    entry = INSTRUCTION.replace(str(LINE), str(LINE + 2)).replace("grey", "Paragraph 4")
    correct(corpus, entry + 'new = "Paragraph 4 is amended to read as follows:"')
    assert corpus.show("I/1.4", IN_FORCE)["corrected"] == "It is green."


def test_ignore(corpus):
    correct(corpus, INSTRUCTION + "ignore = true")
    assert corpus.check() == []
    assert list(changes(corpus)) == ["I/1.4"]


def test_a_date(corpus):
    correct(corpus, DATE + f"was = {IN_FORCE}")
    assert changes(corpus) == {}
    answer = corpus.show("I/1.4", LATER)
    assert (answer["since"], answer["corrected"]) == (LATER, "date of entry into force: Put off.")


def test_deleting_an_entry_undoes_it(corpus):
    before, xml = corpus.show("I", IN_FORCE), stored(corpus, "xml/*")
    correct(corpus, WORDS + DATE)
    assert corpus.show("I", IN_FORCE) != before
    (corpus.folder / "corrections.toml").unlink()
    assert (corpus.show("I", IN_FORCE), stored(corpus, "xml/*")) == (before, xml)


def test_corrected_text_is_marked_in_show_and_on_the_site(corpus, capsys, tmp_path):
    correct(corpus, WORDS)
    assert run(["show", "I/1.4"]) == 0
    assert "corrected by the editor: The print has 3." in capsys.readouterr().out
    corpus.site(tmp_path / "site")
    page = (tmp_path / "site" / "en" / "solas" / "i" / "1" / "index.html").read_text("utf-8")
    assert "Corrected by the editor</b> The print has 3." in page


FAULTY = {
    "words gone": (WORDS.replace("8 mm", "9 mm"), "no longer matches"),
    "words over two lines": (WORDS.replace("8 mm", "9\\nmm"), "no longer matches"),
    "words twice": (WORDS.replace("8 mm", "replaced"), "occurs 2 times"),
    "file gone": (WORDS.replace("source-1", "other"), "no source is named other.md"),
    "line moved": (REWORDED.replace(str(LINE), str(LINE + 4)), "no longer matches"),
    "another instruction's line": (REWORDED.replace('"grey"', '"Paragraph 4"'), "no longer matches"),
    "resolution gone": (DATE.replace("901", "999"), "not held"),
    "annex gone": (DATE + "annex = 2", "not held"),
    "date changed": (DATE + "was = 2011-01-01", f"gives {IN_FORCE}"),
    "no date": (DATE.replace(LATER, '"YYYY-MM-DD"'), "[[date]] entry 1"),
    "not TOML": ("[[words]\n", "not valid TOML"),
    "unknown table": ("[[word]]\n", "not understood"),
    "no reason": (WORDS.partition("reason")[0], "lacks reason"),
    "unknown key": (WORDS + "lines = 3", "unknown key"),
    "wrong type": (WORDS + 'line = "3"', "proper value"),
    "true for a line": (WORDS + "line = true", "proper value"),
    "no change": (INSTRUCTION, "changes nothing"),
    "not ignored": (INSTRUCTION + "ignore = false", "changes nothing"),
    "reworded and ignored": (REWORDED + "ignore = true", "not both"),
}


@pytest.mark.parametrize(("entry", "cause"), FAULTY.values(), ids=FAULTY)
def test_a_faulty_entry_is_one_line_and_changes_nothing(corpus, capsys, entry, cause):
    correct(corpus, entry)
    before = stored(corpus, "xml/*") | stored(corpus, "sources/**/*") | stored(corpus, "index.db")
    for command in (["show", "I/1"], ["rebuild"]):
        assert run(command) == 2
        out, error = capsys.readouterr()
        assert (out, error.count("\n")) == ("", 1)
        assert cause in error
        assert "corrections.toml" in error
    assert stored(corpus, "xml/*") | stored(corpus, "sources/**/*") | stored(corpus, "index.db") == before


def test_the_entry_that_check_prints_can_be_pasted(corpus, capsys):
    run(["check"])
    out = capsys.readouterr().out
    entry = textwrap.dedent(out[out.rindex("\n", 0, out.index("[[")) : out.index("\n", out.index("reason ="))])
    assert entry.strip() == corpus.check()[0]["correction"]
    correct(corpus, entry)
    assert [each["kind"] for each in corpus.check()] == ["unapplied"]
    head, _, tail = entry.partition("new =")
    correct(corpus, f"{head}new ={tail.replace('grey', 'green')}")
    assert (corpus.show("I/1.1", IN_FORCE)["text"], corpus.check()) == (RED, [])
