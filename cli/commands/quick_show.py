"""The `show` command without typer, which takes longer to start than the command takes to answer."""

import sys
from collections.abc import Sequence
from typing import Any

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ..library.api import Corpus
from ..terminal import provision_text
from ..terminal.output import harmless, report

PRINTED = ("text", "json", "md", "xml")
_OPTIONS = {"--on": "on", "--lang": "lang", "--with": "beside", "--format": "output", "--corpus": "folder"}


def plain_arguments(arguments: Sequence[str]) -> dict[str, Any] | None:
    """The arguments of `print_provisions`, if a command line is `show` in its everyday form. Typer reads any other."""
    found: dict[str, Any] = {"refs": []}
    words = iter(arguments[1:])
    for word in words:
        if word == "--notes":
            found["notes"] = True
        elif word in _OPTIONS:
            found[_OPTIONS[word]] = next(words, None)
        elif word.startswith("-"):
            return None
        else:
            found["refs"].append(word)
    whole = list(arguments[:1]) == ["show"] and found["refs"] and None not in found.values()
    return found if whole and found.get("output", "text") in PRINTED else None


def check_contents(output: str, beside: str, notes: bool) -> None:
    if output == "xml" and (beside or notes):
        raise InforceError("XML holds one language and no notes; leave out --with and --notes")


def as_markdown(answers: list[Json], lang: str, beside: str) -> str:
    sides = [side for answer in answers for side in ((answer, lang), (answer.get("with"), beside))]
    return harmless("\n\n".join(provision_text.as_markdown(each, code) for each, code in sides if each))


def _print_xml(xml: bytes, answers: list[Json], lang: str) -> None:
    sys.stdout.buffer.write(xml)
    for answer in answers:
        if answer["status"] != "in-force":
            print(provision_text.headline(answer, lang), file=sys.stderr)


def print_provisions(
    refs: list[str],
    on: str = "today",
    lang: str = "en",
    beside: str = "",
    notes: bool = False,
    output: str = "text",
    folder: str | None = None,
) -> bool:
    """Print the text in force, and say whether all of it is."""
    check_contents(output, beside, notes)
    corpus = Corpus(folder)

    def read() -> tuple[list[Json], bytes]:
        answers = [corpus.show(ref, on, lang, beside, notes) for ref in refs]
        return answers, corpus.as_xml(answers, lang) if output == "xml" else b""

    answers, xml = corpus.consistently(read)
    if output == "xml":
        _print_xml(xml, answers, lang)
    elif output == "md":
        print(as_markdown(answers, lang, beside))
    else:
        report(
            output, answers, lambda: ["\n\n".join("\n".join(provision_text.as_text(each, lang)) for each in answers)]
        )
    return all(answer["status"] == "in-force" for answer in answers)
