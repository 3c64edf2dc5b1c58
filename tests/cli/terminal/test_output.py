"""Output outlives odd consoles and closed pipes."""

import json
import os
import subprocess
import sys

import pytest

from inforce.cli.main import run


def process(folder, *arguments, encoding="utf-8", **streams):
    line = [sys.executable, "-c", "from inforce.cli.main import main; main()", *arguments, "--corpus", str(folder)]
    variables = os.environ | {"PYTHONIOENCODING": encoding, "PYTHONUNBUFFERED": ""}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(line, env=variables, cwd=folder, **streams)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
@pytest.mark.parametrize(
    "line", ["show I/4 --lang zh --with es", "diff --from 2002-01-01 --lang zh", "search 渡船", "history I/4 --lang pt"]
)
def test_output_survives_a_narrow_console(sample, encoding, line, capsys):
    text = process(sample.folder, *line.split(), encoding=encoding)
    assert (text.returncode, text.stderr) == (0, b"")
    run([*line.split(), "--corpus", str(sample.folder)])
    assert text.stdout.decode("utf-8") == capsys.readouterr().out
    run([*line.split(), "--format", "json", "--corpus", str(sample.folder)])
    data = process(sample.folder, *line.split(), "--format", "json", encoding=encoding).stdout
    assert json.loads(data) == json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("line", ["show I/4", "show I --format xml", "list", "diff --from 2002-01-01 --format json"])
def test_a_closed_pipe_ends_a_command_quietly(sample, line):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        done = process(sample.folder, *line.split(), stdout=pipe)
    assert (done.returncode, done.stderr) == (0, b"")


def test_an_error_keeps_its_status_when_nobody_reads_it(sample):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        assert process(sample.folder, "show", "I/4", "--on", "never", stdout=pipe, stderr=pipe).returncode == 2


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_output_that_is_closed_or_full(sample, tmp_path):
    import resource

    closed = process(sample.folder, "show", "I/4", preexec_fn=lambda: os.close(1))
    assert (closed.returncode, closed.stderr) == (0, b"")
    with (tmp_path / "out").open("wb") as out:
        full = process(
            sample.folder,
            "show",
            "I/4",
            stdout=out,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9)),
        )
    assert (full.returncode, full.stderr.count(b"\n")) == (2, 1)
