"""The commands, flags, JSON keys and Python API of each release work in this one.

The records stand for users' programs. If a test here fails, mend the code and leave the record as it is.
"""

import shutil
import subprocess
import sys
from contextlib import closing
from importlib.metadata import entry_points

import pytest
import surface
from releases import RELEASES, each_release, recorded, unpack, writes

from inforce.cli import Corpus


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    """For each release, its files and corpora once this release has opened them."""
    found = {release: unpack(release, tmp_path_factory.mktemp(release), "") for release in RELEASES}
    for folder in found.values():
        shutil.rmtree(folder / "inforce-demo" / "site")
        for name in ("inforce-demo", "edited"):
            with closing(Corpus(folder / name)) as corpus:
                corpus.resolutions()
    return found


@pytest.fixture
def place(folders, tmp_path):
    return lambda release, use: shutil.copytree(folders[release], tmp_path / "own") if writes(use) else folders[release]


def test_a_release_is_recorded():
    assert "57a5039" in RELEASES


@pytest.mark.parametrize(("release", "name"), each_release("commands"))
def test_a_command_keeps_its_arguments_and_options_and_requires_no_more(release, name):
    then, now = recorded(release)["commands"][name], surface.commands()[name]
    count = len(then["arguments"])
    assert now["arguments"][:count] == then["arguments"]
    assert {flag: now["options"].get(flag) for flag in then["options"]} == then["options"]
    added = now["arguments"][count:] + [facts for flag, facts in now["options"].items() if flag not in then["options"]]
    assert not any(each["required"] for each in added)


@pytest.mark.parametrize(("release", "line"), each_release("lines"))
def test_a_command_line_keeps_its_status_its_kind_of_output_and_its_json(place, release, line):
    then = recorded(release)["lines"][line]
    now, errors = surface.outcome(line, place(release, line))
    assert now["status"] == then["status"], errors
    for where in then.keys() - {"status"}:
        assert now[where]["kind"] == then[where]["kind"]
        assert surface.broken_paths(then[where].get("shape", {}), now[where].get("shape", {})) == {}
    if then["status"] == 2:
        assert errors.startswith("inforce: ") and errors.count("\n") == 1


@pytest.mark.parametrize("release", RELEASES)
def test_the_program_starts_by_the_same_names(folders, release):
    for name in recorded(release)["scripts"]:
        [script] = entry_points(group="console_scripts", name=name)
        assert callable(script.load())
    command = [sys.executable, "-m", "inforce.cli", "show", "I/4-1", "--on", "2003-01-01", "--corpus", "edited"]
    done = subprocess.run(command, cwd=folders[release], capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"")


@pytest.mark.parametrize(("release", "name"), each_release("names"))
def test_a_public_name_is_imported_and_caught_as_before(release, name):
    assert set(recorded(release)["names"][name]) <= set(surface.public_names()[name])


@pytest.mark.parametrize(("release", "name"), each_release("methods"))
def test_a_method_keeps_its_parameters_in_order_and_requires_no_more(release, name):
    then, now = recorded(release)["methods"][name], surface.signatures()[name]
    by_position = [each for each in then if each[1] == "POSITIONAL_OR_KEYWORD"]
    assert now[: len(by_position)] == by_position
    assert [each for each in then if each not in now] == []
    assert [each for each in now if each not in then and each[2] == "required" and "VAR_" not in each[1]] == []


@pytest.mark.parametrize(("release", "call"), each_release("calls"))
def test_a_call_returns_or_raises_as_before(place, release, call):
    assert surface.broken_paths(recorded(release)["calls"][call], surface.result(call, place(release, call))) == {}


@pytest.mark.parametrize("release", RELEASES)
def test_the_programs_in_the_docs_print_as_before(folders, release):
    programs = recorded(release)["programs"]
    assert programs
    for program, printed in programs.items():
        assert surface.first_line_of(program, folders[release]) == printed


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        ([{"a": 2, "b": {"c": None}, "new": 1}], []),
        ([{"a": "2", "b": {"c": "x"}}], ["$[].a"]),
        ([{"a": None, "b": {"c": "x"}}], ["$[].a"]),
        ([{"a": 2, "b": {"c": "x"}}, {"a": 2, "b": {}}], ["$[].b.c"]),
        ([{"a": 2, "b": {"renamed": "x"}}], ["$[].b.c"]),
        ({"rows": []}, ["$", "$[]", "$[].a", "$[].b", "$[].b.c"]),
    ],
)
def test_a_key_that_is_lost_or_changes_its_type_is_a_break_and_a_new_key_is_none(now, broken):
    then = surface.shape([{"a": 1, "b": {"c": "x"}}, {"a": 1.5, "b": {"c": None}}])
    assert list(surface.broken_paths(then, surface.shape(now))) == broken
