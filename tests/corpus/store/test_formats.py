"""Corpora stored by earlier and later releases."""

import re
import shutil
from contextlib import closing

import pytest
from drafting import BASE_DAY, DATA, IN_FORCE, SYMBOL, files, write
from writers import SECOND, answers, command, one_line

from inforce.cli import Corpus
from inforce.cli.commands.app import COMMANDS
from inforce.cli.main import run
from inforce.corpus.store import folder as store
from inforce.corpus.store import paths as layout

NEWER = layout.FORMAT + 1


def test_every_command_refuses_a_newer_format(folder, monkeypatch, capsys):
    with monkeypatch.context() as newer:  # as that release would leave it, with an index that it thinks current
        for module in (layout, store):
            newer.setattr(module, "FORMAT", NEWER)
        write(folder, "corpus.toml", f"format = {NEWER}\n# FERRY\n")
        answers(folder)
    (folder / ".lock").unlink()
    write(folder / ".staging", "unfinished", "work")
    file, out = folder.parent / "second.md", folder.parent / "out"
    lines = [
        *(["ingest", file], ["remove", "source-1.md"], ["rebuild"], ["list"], ["check"], ["search", "lamp"]),
        *(["show", "I/1"], ["history", "I/1"], ["explain", SYMBOL], ["diff", "--by", SYMBOL]),
        *(["compare", SYMBOL, file], ["verify", file, "--on", IN_FORCE], ["align", SYMBOL, "--langs", "en,es"]),
        *(["export", out], ["site", out], ["applies", "--type", "cargo", "--keel", IN_FORCE]),
    ]
    assert {line[0] for line in lines} | {"demo"} == set(COMMANDS)
    before = files(folder.parent)
    for line in lines:
        assert command(folder, *line) == 2, line
        assert re.search(f"format {NEWER}.*upgrade", one_line(capsys)), line
    assert run(["demo", str(folder)]) == 2
    assert "upgrade" in capsys.readouterr().err
    assert files(folder.parent) == before


@pytest.mark.parametrize("rebuilt", [False, True])
@pytest.mark.parametrize("stored", ["format-1", "format-2"])
def test_a_corpus_stored_in_any_format_opens(tmp_path, stored, rebuilt):
    """The folder stands for what users have stored. If this fails, mend the code and leave the folder as it is."""
    folder = shutil.copytree(DATA / stored, tmp_path / "stored")
    with closing(Corpus(folder)) as corpus:
        if rebuilt:
            corpus.rebuild()
        assert [(each["symbol"], each["in_force"]) for each in corpus.resolutions()] == [(SYMBOL, [IN_FORCE])]
        assert corpus.show("I/1.1", BASE_DAY)["text"] == "Every barge shall show a green lamp."
        assert corpus.show("I/1.1", BASE_DAY, "zh")["text"] == "每艘驳船应显示一盏绿灯。"
        assert corpus.show("I/1.1", IN_FORCE)["text"] == "Every barge shall show a white lamp."
        assert corpus.show("I/1.4", IN_FORCE)["status"] == "not-in-force"
        assert corpus.show("I/2.1", IN_FORCE)["text"] == "Every barge shall carry a gong."
        assert corpus.show("I/2.3", IN_FORCE)["source"] == SYMBOL
        assert corpus.ingest(write(tmp_path, "second.md", SECOND))["resolutions"] == 2
        assert corpus.remove("amendments.md")["resolutions"] == 1
