"""The pages of reference list what the product has: commands, options, JSON keys and methods."""

import ast
import inspect
import json
import re
import shlex

import pytest
import typer
from manual import sections, text_of

from inforce.cli import Corpus
from inforce.cli.commands.app import COMMANDS, app
from inforce.cli.main import run

EVERYWHERE = {"--corpus", "--format"}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_synopsis_has_the_options_of_its_command(name):
    synopsis = re.search(r"```text\n(.*?)```", sections("docs/commands.md")[name], re.S)[1]
    parameters = typer.main.get_command(app).commands[name].params
    options = {option for each in parameters for option in each.opts if option.startswith("--")}
    assert set(re.findall(r"--[\w-]+", synopsis)) - EVERYWHERE == options - EVERYWHERE


@pytest.mark.parametrize(
    "line",
    [
        "list",
        "list --other",
        "list --missing",
        "show I/4 --with es --notes",
        "show I/4-1 --on 2005-01-01",
        "history I/4.2",
        "diff --from 2005-01-01",
        "search ferry",
        "search ferry --full",
        "export akn",
        "align 'fsc 3' --langs en,es",
        "explain 'fsc 3'",
        "check --set-aside",
        "applies III --type cargo --keel 2010-03-01",
    ],
)
def test_json_keys_are_listed(line, sample, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run([*shlex.split(line), "--format", "json", "--corpus", str(sample.folder)])
    printed = json.loads(capsys.readouterr().out)
    keys = {key for item in (printed if isinstance(printed, list) else [printed]) for key in item}
    listed = (sections("docs/json.md") | {"applies": sections("docs/ships.md")["Verdicts"]})[line.split()[0]]
    assert keys
    assert sorted(key for key in keys if f"`{key}`" not in listed) == []


def test_methods_have_the_parameters_that_are_listed():
    calls = re.findall(r"(?m)^\| `(\w+\((?!\.\.\.).*?\))`", text_of("docs/python.md"))
    assert len(calls) > 20
    for call in calls:
        listed = ast.parse(f"def {call}: pass").body[0]
        names = {each.arg for each in ast.walk(listed) if isinstance(each, ast.arg)}
        parameters = set(inspect.signature(getattr(Corpus, listed.name)).parameters) - {"self"}
        assert names == parameters or not names, call
