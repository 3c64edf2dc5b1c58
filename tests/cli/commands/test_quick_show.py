"""A plain `show` starts quickly because it imports and compiles little. `bench/speed.py show` times it."""

import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inforce.cli.terminal import columns, output
from inforce.corpus.model import citation

SCRIPT = """
import collections.abc, contextlib, datetime, errno, gc, importlib, json, pathlib, re, sqlite3, sys, typing, unicodedata, zlib
typing.ForwardRef("int")  # from Python 3.14, typing loads the rest of itself on first use
before, patterns, compile = set(sys.modules), [], re._compiler.compile
re._compiler.compile = lambda pattern, flags: patterns.append(pattern) or compile(pattern, flags)
from inforce.cli.main import run
status = run(sys.argv[1:])
print(json.dumps([status, sorted(set(sys.modules) - before), patterns]))
"""
HEAVY = ("align", "ingest", "site", "corpus.akn", "corpus.replay", "corpus.ships", "corpus.store.folder")


@pytest.mark.parametrize("ref", ["I", "I/4", "I/4.2"])
def test_it_imports_only_light_modules_and_compiles_only_small_patterns(sample, tmp_path, ref):
    command = [sys.executable, "-c", SCRIPT, "show", ref, "--on", "2011-01-01", "--corpus", str(sample.folder)]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout
    status, modules, patterns = json.loads(printed.splitlines()[-1])
    assert status == 0
    assert [name for name in modules if name.partition(".")[0] != "inforce"] == []
    assert [name for name in modules if name.removeprefix("inforce.").startswith(HEAVY)] == []
    assert len(modules) <= 80 and len(patterns) <= 30
    assert [each for each in patterns if len(each) > 120 or "9fff" in each or "\u9fff" in each] == []


@given(st.from_regex(citation._AS_STORED, fullmatch=True).filter(lambda text: len(text) < 200))
def test_a_reference_typed_as_it_is_stored_is_read_as_any_other(text):
    assert citation.parse_ref(text) == citation._in_any_form(text)


@given(st.text("ab “é\n\x1b[1m", max_size=30))
def test_words_without_chinese_break_where_any_others_do(text):
    assert columns._WORD.findall(text) == columns._PIECE.findall(text)


@given(st.text(max_size=10) | st.text("a\n\t\x1b\x7f\u202e\u2066", max_size=5))
def test_no_control_character_passes_for_printable(text):
    assert output.harmless(text) == output._CONTROL.sub("\ufffd", text)
