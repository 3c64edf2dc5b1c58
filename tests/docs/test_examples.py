"""The manual's examples, run on the demo's corpus.

A `console` block is a command and its output, where a line of `…` skips some. In an `sh` block, each `inforce` line
must succeed. `toml` blocks go into the file that they are for, and `python` blocks are executed.
"""

import re
import shlex
import shutil
import tomllib
from contextlib import chdir
from pathlib import Path

import pytest
from drafting import base_text, resolution, write
from manual import PAGES, code_spans, fenced

from inforce.cli import Corpus
from inforce.cli.main import run

DEMO = Path("inforce-demo")
MARPOL = base_text().replace("SAFETY OF LIFE AT SEA", "PREVENTION OF POLLUTION FROM SHIPS").replace("CHAPTER", "ANNEX")
CHAPTER_V = base_text("### Regulation 19\n#### Lamps\n1 Every barge shall show a green lamp.", chapter="V")
AMENDMENT = '#### Regulation 19\n1 In paragraph 1, the word "green" is replaced by "red".'
# What the examples expect the reader to bring. A file's format is told from its content, not its suffix.
OWN_FILES = {
    "solas.pdf": CHAPTER_V,
    "edition-2015.pdf": CHAPTER_V,
    "marpol.md": MARPOL,
    "resolutions/first.md": resolution(AMENDMENT, chapter="V"),
    "aviso.txt": resolution(AMENDMENT, chapter="V"),
}


def pages_with(language, words=""):
    return [page for page in PAGES if any(words in block for block in fenced(page, language))]


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("demo")):
        assert run(["demo"]) == 0
        return DEMO.resolve()


@pytest.fixture
def reader(demo, tmp_path, monkeypatch):
    """A folder in which the demo was run."""
    shutil.copytree(demo, tmp_path / DEMO, ignore=shutil.ignore_patterns("site"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("INFORCE_CORPUS", str(DEMO))
    monkeypatch.setenv("COLUMNS", "100")


def arguments(line):
    return shlex.split(line.partition(" > ")[0], comments=True)[1:]


@pytest.mark.parametrize("page", pages_with("console"))
def test_output_is_as_shown(page, reader, capsys):
    for block in fenced(page, "console"):
        command, *shown = block.splitlines()
        assert run(arguments(command.removeprefix("$ "))) == 0
        printed = capsys.readouterr().out
        pattern = "".join(r"(?:.*\n)*" if line == "…" else re.escape(line) + r"\n" for line in shown)
        assert re.match(pattern, printed), f"{command}\n{printed}"


@pytest.mark.parametrize("page", pages_with("sh", "inforce "))
def test_commands_succeed(page, reader, monkeypatch, capsys):
    for name, text in OWN_FILES.items():
        write(Path(name).parent, Path(name).name, text)
    for block in fenced("docs/ships.md", "toml"):
        write(Path(), "ferry.toml", block)
    for block in fenced(page, "sh"):
        lines = [line for line in block.splitlines() if line.startswith("inforce ") and line != "inforce demo"]
        monkeypatch.setenv("INFORCE_CORPUS", "inforce-data" if "inforce ingest" in block else str(DEMO))
        for line in lines:
            assert run(arguments(line)) == 0, f"{line}\n{capsys.readouterr()}"


@pytest.mark.parametrize("page", pages_with("toml", "[instruments"))
def test_settings_are_taken_up(page, reader):
    settings = DEMO / "corpus.toml"
    [block] = fenced(page, "toml")
    settings.write_text(f"{settings.read_text('utf-8')}\n{block}", "utf-8")
    assert run(["rebuild"]) == 0
    corpus = Corpus()
    for number, (instrument, entry) in enumerate(tomllib.loads(block)["instruments"].items()):
        [title] = entry["titles"] if isinstance(entry, dict) else entry
        symbol = f"MSC.90{number}(70)"
        corpus.ingest(write(Path(), f"{instrument}.md", resolution(AMENDMENT, symbol, title=title.upper())))
        assert [each["amends"] for each in corpus.resolutions() if each["symbol"] == symbol] == [instrument]
    corpus.close()


def test_corrections_take_effect(reader):
    write(DEMO, "corrections.toml", "\n".join(fenced("docs/corrections.md", "toml")))
    corpus = Corpus()
    assert "after sunset" in str(corpus.show("I", "2009-01-01"))
    assert "after dark" not in str(corpus.show("I", "2009-01-01"))
    assert corpus.show("I/4.3", "2009-01-01")["since"] == "2009-01-01"
    assert corpus.explain("fsc 2", "I/4")[0]["corrected"]
    assert corpus.applies("III/3", type="passenger", keel="2017-01-01", gt=600)[0]["verdict"] == "applies"
    corpus.close()


def test_python(reader, capsys):
    exec(fenced("docs/python.md", "python")[0], {})
    answer, error = capsys.readouterr().out.splitlines()
    assert answer.startswith("in-force FSC.3(8) Todo transbordador")
    assert "ambiguous" in error


def test_addresses_of_the_site_exist(demo):
    addresses = {re.split(r"[?#]", each)[0] for each in code_spans("docs/site.md")}
    pages = {each for each in addresses if re.fullmatch(r"(ferry|changes|resolutions)/.*\.(html|xml)", each)}
    assert len(pages) > 10
    assert sorted(each for each in pages if not (demo / "site" / "en" / each).exists()) == []


def test_stored_xml_is_as_shown(demo):
    stored = re.sub(r"\s", "", next((demo / "xml").glob("fsc-2-5.en.*")).read_text("utf-8"))
    excerpts = fenced("docs/store.md", "xml")[0].split("\n\n")
    assert [each for each in excerpts if re.sub(r"\s", "", each) not in stored] == []
