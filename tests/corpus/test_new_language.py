"""A language is added as one folder, in a copy of the package, and works from `ingest` to `site`."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from drafting import ROOT

FOLDER = {
    "__init__.py": """
from ..names import Names
NAMES = Names(code="tq", english="Toyish", own="Tojo")
""",
    "citing.py": """
from ..citing import Citing
CITING = Citing(
    captions={"regulation": "Normo {}"},
    unit="normo",
    months="Unmon Dumon Trimon Kvarmon Kvinmon Sesmon Sepmon Okmon Naumon Dekmon Elfmon Lastmon",
)
""",
    "titles.py": """
from ..titles import Titles
TITLES = Titles(instruments={"SOLAS": ("Pakto pri Sekura Vivo sur Maro",)})
""",
    "interface.py": 'INTERFACE = {"search": "Trovu"}',
    "drafting.py": r"""
from ..language import Language
DRAFTING = Language(
    code="tq",
    organ="LA KOMITATO,$",
    resolution="(?i)decido",
    amendments="(?i)shanghoj al",
    common_words="chiu devas havi kaj estas",
    in_force="ekvalidas",
    annex=r"ALDONO(?: (?P<n>\d+))?$",
    chapter="(?i:chapitro) (?P<n>[IVX]+)",
    regulation=r"(?i:normo) (?P<n>\d+)",
    lexicon={"replace": "estas anstatauita", "by": "per", "in": "en", "paragraph": "alineo", "words": "vortoj"},
)
""",
}
BASE = """# PAKTO PRI SEKURA VIVO SUR MARO

## CHAPITRO I

### Normo 1

#### Lampoj

1 Chiu shipo devas havi ruzhan lampon kaj sonorilon.

2 Chiu boato devas havi remilon.
"""
AMENDMENT = """DECIDO MSC.900(90)

(1 Trimon 2010)

SHANGHOJ AL PAKTO PRI SEKURA VIVO SUR MARO

LA KOMITATO,

1. Chiu shangho estas aprobita kaj ekvalidas 1 Sepmon 2012.

ALDONO

SHANGHOJ AL PAKTO PRI SEKURA VIVO SUR MARO

CHAPITRO I

Normo 1

1 En alineo 1, vortoj "ruzhan lampon" estas anstatauita per "verdan lanternon".
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("toy")
    for top in ("corpus", "ingest", "align", "site", "cli"):
        shutil.copytree(ROOT / top, home / "inforce" / top)
    (home / "inforce/__init__.py").touch()
    (home / "inforce/corpus/languages/toyish").mkdir()
    for name, text in FOLDER.items():
        (home / "inforce/corpus/languages/toyish" / name).write_text(text, "utf-8")
    (home / "base.md").write_text(BASE, "utf-8")
    (home / "amendment.md").write_text(AMENDMENT, "utf-8")
    run(home, "ingest", "base.md", "--base", "--on", "2000-01-01")
    run(home, "ingest", "amendment.md")
    return home


def run(home, *arguments):
    environment = os.environ | {"INFORCE_CORPUS": str(home / "data"), "PYTHONPATH": str(home), "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "inforce.cli", *arguments]
    done = subprocess.run(command, cwd=home, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize(("day", "words"), [("30 Sesmon 2012", "ruzhan lampon"), ("2012-07-01", "verdan lanternon")])
def test_show(home, day, words):
    [answer] = json.loads(run(home, "show", "normo I/1.1", "--on", day, "--lang", "tq", "--format", "json"))
    assert (answer["text"], answer["lang"]) == (f"Chiu shipo devas havi {words} kaj sonorilon.", "tq")
    assert answer["warnings"] == []


def test_captions_that_are_left_out_are_english(home):
    shown = run(home, "show", "I", "--lang", "tq")
    assert "Normo 1" in shown
    assert "Chapter I" in shown


def test_it_stands_in_for_a_language_that_is_not_held(home):
    assert "given in Toyish" in run(home, "show", "I/1")


def test_search(home):
    hits = json.loads(run(home, "search", "lanternon", "--lang", "tq", "--format", "json"))
    assert [hit["ref"] for hit in hits] == ["I/1.1"]


def test_site(home):
    run(home, "site", "site")
    pages = "".join(path.read_text("utf-8") for path in (home / "site/tq").rglob("*.html"))
    assert all(
        words in pages for words in ("verdan lanternon", "Trovu", "1 Sepmon 2012", "This is not an official text.")
    )
    assert ">Tojo</a>" in (home / "site/en/index.html").read_text("utf-8")
    assert '"tq"]' in (home / "site/assets/common.js").read_text("utf-8")
