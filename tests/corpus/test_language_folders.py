"""No source file outside the languages' folders and the sample holds a language's code or words."""

import ast
import re
import subprocess
import sys

import pytest
from drafting import ROOT

from inforce.corpus.languages.citing import CITING
from inforce.corpus.languages.drafting import ALL
from inforce.corpus.languages.interface import phrases
from inforce.corpus.languages.listing import DEFAULT, LANGUAGES, NAMES

HOMES = [ROOT / "cli/sample", *(path.parent for path in ROOT.glob("corpus/languages/*/__init__.py"))]
OTHERS = [names for code, names in NAMES.items() if code != DEFAULT]
CODES = "|".join(code for names in OTHERS for code in (names.code, names.three_letters, names.locale) if code)
NUMERALS = "〇零一二两三四五六七八九十百千"
# Tables of characters: radicals, look-alikes, the letters of a code page and of the Symbol font.
CHARACTER_TABLES = re.compile(r"^[\u2e80-\u9fff]{30,}$|^аеорсух|áàâãäå|^abgdDeq")


def drafting_words(language):
    citing = CITING[language.code]
    said = " ".join([language.spellings, citing.months, *citing.captions.values()])
    return set(re.findall(r"[^\W\d]{5,}", said.lower()))


WORDS = set().union(*map(drafting_words, ALL[1:])) - drafting_words(ALL[0])
FOREIGN = re.compile(
    rf"^(?:{CODES})$|[\"'](?:{CODES})[\"']|\b(?:{'|'.join(LANGUAGES)}), ?(?:{CODES})\b"
    rf"|(?![{NUMERALS}])[\u4e01-\u9ffe]|[\u0400-\u06ff]{{2}}|[a-z]{{2}}[ß-öø-ÿ]|(?<!-)[ß-öø-ÿ][a-z]{{2}}|\[[a-z][á-ú]\]|\[[á-ú][a-z]\]"
    rf"|(?i:\b(?:{'|'.join(sorted(WORDS))})\b)"
)


def strings(path):
    """What a file's code says. Docstrings and comments may give examples in any language."""
    text = path.read_text("utf-8")
    if path.suffix != ".py":
        return text.splitlines()
    nodes = list(ast.walk(ast.parse(text)))
    docstrings = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    constants = (node.value for node in nodes if isinstance(node, ast.Constant) and id(node) not in docstrings)
    return [value for value in constants if isinstance(value, str) and not CHARACTER_TABLES.search(value)]


@pytest.mark.parametrize("top", ["corpus", "ingest", "align", "site", "cli"])
def test_no_language_outside_its_folder(top):
    paths = [path for path in (ROOT / top).rglob("*") if path.suffix in (".py", ".js", ".html")]
    outside = [path for path in paths if not any(path.is_relative_to(home) for home in HOMES)]
    assert outside
    assert [
        (path.name, found[0]) for path in outside for text in strings(path) if (found := FOREIGN.search(text))
    ] == []


@pytest.mark.parametrize(
    "text", ["es", "zho", 'lang === "pt"', "like en,zh", "第", "Secção", "cap[ií]tulo", "a|regla|b"]
)
def test_the_search_finds_codes_and_words(text):
    assert FOREIGN.search(text)


def test_order():
    assert [code for code in NAMES if NAMES[code].order < 8] == ["en", "es", "zh", "pt", "fr", "ru", "ar"]
    assert [language.code for language in ALL] == list(NAMES)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_interface_has_no_phrase_that_the_english_lacks(lang):
    assert list(phrases(lang)) == list(phrases(DEFAULT))


def test_show_loads_only_names_and_citing():
    script = "import sys, inforce.cli.main, inforce.cli.commands.quick_show; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, cwd=ROOT.parent)
    loaded = set(run.stdout.split())
    within = {name.split(".", 4)[4] for name in loaded if re.match(r"inforce\.corpus\.languages\.\w+\.", name)}
    assert within == {"citing"}
    assert not loaded & {"spacy", "typer"}
