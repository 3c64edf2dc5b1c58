"""Record what a release offers and stores: `python tests/releases/record.py COMMIT`.

It runs that commit's code and writes tests/data/releases/COMMIT/, to which the tests in this folder hold every later release.
"""

import argparse
import io
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from contextlib import closing
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "helpers"))

import uses  # noqa: E402
from releases import RECORDS, pack, writes  # noqa: E402


def git(*arguments):
    return subprocess.run(["git", "-C", HERE.parents[1], *arguments], stdout=subprocess.PIPE, check=True).stdout


def documented_lines(manual):
    """The command lines of the docs, less those with a placeholder. None takes a fixed port."""
    for line in re.findall(r"^(?:\.venv/bin/)?(inforce [a-z]+\b.*)", "\n".join(blocks(manual, "(?:sh)?")), re.M):
        line = re.sub(r"\s+[#>] .*", "", line).replace("--serve", "--serve --port 0")
        if not re.search(r"\[|\.\.\.| (?:FILE|DIR|DATE|REF|SYMBOL)\b", line):
            yield line if "--corpus" in line else f"INFORCE_CORPUS=inforce-demo {line}"


def blocks(manual, language):
    return [
        body for name, body in re.findall(r"^```(\w*)\n(.*?)^```", manual, re.M | re.S) if re.fullmatch(language, name)
    ]


def with_json(lines):
    for line in lines:
        yield line
        if not re.search(r" (?:--format|--output|-o|--serve)\b|inforce demo", line):
            yield f"{line} --format json"


def make_folders(work, manual):
    """The demo with its site, and a corpus with more kinds of source and every kind of correction."""
    from surface import outcome

    def must(line):
        seen, errors = outcome(line, work)
        assert seen["status"] == 0, f"{line}: {errors}"

    for name, data in uses.FILES.items():
        (work / name).parent.mkdir(parents=True, exist_ok=True)
        (work / name).write_bytes(data)
    must("inforce demo")
    shutil.copytree(work / "inforce-demo", work / "edited", ignore=shutil.ignore_patterns("site"))
    for line in uses.ADDITIONS:
        must(f"inforce {line} --corpus edited")
    kinds = sorted(set(re.findall(r"^\[\[(\w+)\]\]", manual, re.M)))
    entries = [f"[[{kind}]]\n{entry}\n" for kind in kinds for entry in uses.CORRECTIONS.get(kind, ())]
    (work / "edited" / "corrections.toml").write_text("\n".join(entries), "utf-8")
    must("inforce list --corpus edited")
    for kind in kinds:
        if kind not in uses.CORRECTIONS:
            print(f"not tried: [[{kind}]]")


def observe(source, work, target):
    """With the release's code on the module path."""
    import surface

    assert Path(surface.inforce.cli.__file__).is_relative_to(source)
    manual = "\n".join(path.read_text("utf-8") for path in [source / "README.md", *sorted(source.glob("docs/*.md"))])
    make_folders(work, manual)
    with closing(surface.Corpus(work / "edited")) as corpus:
        days = sorted({"2002-01-01", *(day for each in corpus.resolutions() for day in each["in_force"])})
    held = {"chapters": uses.CHAPTERS, "days": days, "held": surface.holdings(work / "edited", uses.CHAPTERS, days)}
    (work / "holdings.json").write_text(json.dumps(held, ensure_ascii=False), "utf-8")
    for path in work.rglob("*"):
        assert not path.is_file() or str(work.parent).encode() not in path.read_bytes(), f"{path} names its folder"
    archive = work.with_name("folders.tar.xz")
    pack(work, archive)

    def place(use):
        if not writes(use):
            return work
        return shutil.copytree(work, tempfile.mkdtemp(dir=work.parent), dirs_exist_ok=True)

    commands, methods, lines = surface.commands(), surface.signatures(), {}
    own = [f"inforce {line} --corpus edited" for line in uses.LINES]
    helps = [f"inforce {name} --help" for name in commands if name]
    for line in [*with_json([*documented_lines(manual), *own]), *uses.WHOLE_LINES, *helps, *uses.REFUSALS]:
        seen, errors = surface.outcome(line, Path(place(line)))
        if (seen["status"] == 2) == (line in uses.REFUSALS):
            lines[line] = seen
        else:
            print(f"left out: {line}: {errors.strip()}")
    calls = [f"Corpus('edited').{call}" for call in uses.CALLS if call.partition("(")[0] in methods] + uses.WHOLE_CALLS
    record = {
        "scripts": sorted(tomllib.loads((source / "pyproject.toml").read_text("utf-8"))["project"]["scripts"]),
        "commands": commands,
        "lines": lines,
        "names": surface.public_names(),
        "methods": methods,
        "calls": {call: surface.result(call, place(call)) for call in calls},
        "programs": {each: surface.first_line_of(each, work) for each in blocks(manual, "python") if "import" in each},
        "pages": surface.anchors(work / "inforce-demo" / "site"),
        "addresses": re.findall(r"^\| `([^`]*\.html[^`]*)` \|", manual, re.M),
    }
    for name, command in commands.items():
        tried = {word for words in map(shlex.split, lines) if not name or name in words for word in words}
        if untried := sorted(set(command["options"]) - tried):
            print(f"not tried: {name} {' '.join(untried)}")
    for name in methods:
        if name != "__init__" and not any(f".{name}(" in call for call in calls):
            print(f"not tried: Corpus.{name}")
    target.mkdir(parents=True)
    shutil.copy(archive, target)
    (target / "surface.json").write_text(an_entry_to_a_line(record), "utf-8")


def an_entry_to_a_line(record):
    def dumped(value):
        return json.dumps(value, ensure_ascii=False)

    def part(value):
        if isinstance(value, list):
            return dumped(value)
        return "{\n" + ",\n".join(f"  {dumped(key)}: {dumped(each)}" for key, each in value.items()) + "\n }"

    return "{\n" + ",\n".join(f" {dumped(key)}: {part(value)}" for key, value in record.items()) + "\n}\n"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--unpacked", type=Path, help=argparse.SUPPRESS)
    given = parser.parse_args()
    name = git("rev-parse", "--short=7", f"{given.commit}^{{commit}}").decode().strip()
    if (RECORDS / name).exists():
        parser.error(f"{name} is recorded, and a record is never made again")
    if given.unpacked:
        return observe(given.unpacked / "inforce", given.unpacked / "work", RECORDS / name)
    with tempfile.TemporaryDirectory() as scratch:
        with tarfile.open(fileobj=io.BytesIO(git("archive", "--prefix=inforce/", name))) as archive:
            archive.extractall(scratch, filter="data")
        command = [sys.executable, HERE / "record.py", name, "--unpacked", Path(scratch).resolve()]
        sys.exit(subprocess.run(command, env=os.environ | {"PYTHONPATH": scratch}).returncode)


if __name__ == "__main__":
    main()
