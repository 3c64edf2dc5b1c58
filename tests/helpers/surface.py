"""What a user's program can see of inforce. It runs under every release: to record one, and to check the present."""

import inspect
import io
import json
import os
import re
import shlex
import socketserver
import zipfile
from contextlib import chdir, closing, redirect_stderr, redirect_stdout, suppress
from html import unescape
from importlib import import_module
from importlib.util import find_spec
from itertools import product
from pathlib import Path
from unittest.mock import patch

from lxml import etree
from typer.main import get_command

import inforce.cli
from inforce.cli import Corpus, InforceError
from inforce.cli.main import run

LANGS = ("en", "es", "zh", "pt")
_TYPES = {dict: "object", list: "array", tuple: "array", str: "string", bool: "boolean", int: "number", float: "number"}


def shape(value):
    """The types at each path of a JSON value, as "null|string". A key that some of its objects lack is also "absent"."""
    found = {}

    def visit(values, path):
        found.setdefault(path, set()).update("null" if each is None else _TYPES[type(each)] for each in values)
        if items := [item for each in values if isinstance(each, list | tuple) for item in each]:
            visit(items, f"{path}[]")
        objects = [each for each in values if isinstance(each, dict)]
        for key in {key for each in objects for key in each}:
            visit([each[key] for each in objects if key in each], f"{path}.{key}")
            if not all(key in each for each in objects):
                found[f"{path}.{key}"].add("absent")

    visit([value], "$")
    return {path: "|".join(sorted(types)) for path, types in sorted(found.items())}


def broken_paths(then, now):
    """The paths of an earlier shape that are gone, or that can hold what they never held."""
    return {
        path: f"was {types}, is {now.get(path, 'gone')}"
        for path, types in then.items()
        if path not in now or not set(now[path].split("|")) <= set(types.split("|"))
    }


def _content(data):
    """The kind of an output, and its shape if it is JSON."""
    if data.startswith(b"PK"):
        return {"kind": "docx" if "word/document.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist() else "zip"}
    if data.lower().startswith(b"<!doctype html"):
        return {"kind": "html"}
    with suppress(etree.XMLSyntaxError):
        return {"kind": etree.QName(etree.fromstring(data)).localname}
    with suppress(ValueError):
        return {"kind": "json", "shape": shape(json.loads(data))}
    return {"kind": "text" if data else "nothing"}


def outcome(line, folder):
    """The exit status and output of a command line in a folder. `--serve` stops as soon as it has begun."""
    words = shlex.split(line)
    settings = dict(words.pop(0).split("=") for _ in range(words.index("inforce")))
    out, err = io.TextIOWrapper(io.BytesIO(), "utf-8"), io.StringIO()
    with chdir(folder), patch.dict(os.environ), redirect_stdout(out), redirect_stderr(err):
        os.environ.pop("INFORCE_CORPUS", None)
        os.environ.update(settings)
        with patch.object(socketserver.BaseServer, "serve_forever", side_effect=KeyboardInterrupt):
            status = run(words[1:])
    out.flush()
    seen = {"status": status, "output": _content(out.buffer.getvalue())}
    if status < 2 and (file := re.search(r" (?:--output|-o) (\S+)", line)):
        seen["file"] = _content((folder / file[1]).read_bytes())
    return seen, err.getvalue()


def result(call, folder):
    """The shape of what an expression such as `Corpus("edited").check()` gives, or the error that it raises."""
    opened = []

    def corpus(*arguments, **named):
        opened.append(Corpus(*arguments, **named))
        return opened[-1]

    with chdir(folder):
        try:
            return shape(eval(call, {"Corpus": corpus, "Path": Path}))
        except InforceError:
            return {"$": "InforceError"}
        finally:
            for each in opened:
                each.close()


def first_line_of(program, folder):
    """The first line that a Python program prints, run to its end in a folder."""
    with chdir(folder), redirect_stdout(io.StringIO()) as out:
        exec(program, {})
    return out.getvalue().partition("\n")[0]


def commands():
    """For each command, and "" for the program, its arguments in order and its options by every spelling."""
    home = next(filter(find_spec, ("inforce.cli.commands.app", "inforce.cli.app")))
    top = get_command(import_module(home).app)
    found = {}
    for name, command in ({"": top} | top.commands).items():
        found[name] = {"arguments": [], "options": {}}
        for each in command.params:
            facts = {"required": each.required, "default": None if each.required else each.default}
            if each.param_type_name == "argument":
                found[name]["arguments"].append(facts | {"many": each.nargs == -1})
            else:
                found[name]["options"] |= dict.fromkeys(each.opts, facts | {"flag": bool(each.is_flag)})
    return found


def signatures():
    """The parameters of each public method of `Corpus`: name, kind and default."""

    def described(parameter):
        default = parameter.default
        given = "required" if default is parameter.empty else "a function" if callable(default) else repr(default)
        return [parameter.name, parameter.kind.name, given]

    return {
        name: [described(each) for each in inspect.signature(method).parameters.values()][1:]
        for name, method in inspect.getmembers(Corpus, inspect.isfunction)
        if name == "__init__" or not name.startswith("_")
    }


def public_names():
    """Each name of `inforce.cli`, with the built-in classes that it derives from."""
    return {
        name: [each.__name__ for each in getattr(inforce.cli, name).__mro__ if each.__module__ == "builtins"]
        for name in inforce.cli.__all__
    }


def anchors(site):
    """The anchors of each page of a site, separated by spaces."""
    return {
        path.relative_to(site).as_posix(): " ".join(
            map(unescape, re.findall(r' id="([^"]*)"', path.read_text("utf-8")))
        )
        for path in sorted(site.rglob("*.html"))
    }


def _provisions(answer):
    said = [answer.get(key) for key in ("status", "lang", "heading", "text", "closing", "source", "since", "corrected")]
    notes = [each["text"] for each in answer["footnotes"] + answer["notes"]]
    yield answer["ref"], [*said, notes, sorted({each["kind"] for each in answer["warnings"]})]
    for child in answer["children"]:
        yield from _provisions(child)


def holdings(folder, chapters, days):
    """What a corpus holds: its documents, what each instruction did, and every provision on each day in each language."""
    with closing(Corpus(folder)) as corpus:
        held = {f"{each['kind']} {each['file']}": [each["lang"], each["date"]] for each in corpus.others()}
        for each in corpus.resolutions():
            symbol = each["symbol"]
            held[symbol] = [each[key] for key in ("adopted", "in_force", "amends", "languages", "other_languages")]
            held[f"{symbol} instructions"] = [[step["line"], step["outcome"]] for step in corpus.explain(symbol)]
        for chapter, day, lang in product(chapters, days, LANGS):
            answer = corpus.show(chapter, day, lang, notes=True)
            held |= {f"{answer['instrument']} {ref} {day} {lang}": said for ref, said in _provisions(answer)}
    return held
