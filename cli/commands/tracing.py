"""Commands that follow a text through time and across languages: history and align."""

import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from ...corpus.index.queries import check_language
from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.messages import translated
from ...corpus.text.phrasing import led, named, phrase, warning_line
from ..library.api import Corpus
from ..terminal.columns import styled, table, wrap
from ..terminal.output import check_format, report
from ..terminal.redline import redline
from .options import TWO_LANGUAGES, Folder, Format, Lang, On, finish


def _headline(before: Json | None, version: Json, lang: str) -> str:
    days = {key: spell_date(version[key], lang) for key in ("since", "until") if version[key]}
    period = phrase(lang, "history_between" if version["until"] else "history_from", ref=version["ref"], **days)
    change = phrase(lang, "history_flagged") if version["change"] == "flagged" else named(lang, version["change"])
    if before and before["ref"] != version["ref"]:
        change = phrase(lang, "diff_was", change=change, ref=before["ref"])
    return led(lang, period, phrase(lang, "diff_by", change=change, sources=", ".join(version["by"])))


def _history_lines(versions: list[Json], lang: str) -> Iterator[str]:
    from ...align.changes.words import diff_words, same_words

    for before, version in zip([None, *versions], versions, strict=False):
        yield styled(_headline(before, version, lang), "bold")
        if not before or before["lang"] != version["lang"]:
            yield from redline([("=", version["text"])], "    ")
        elif version["text"] and not same_words(before["text"], version["text"]):
            yield from redline(diff_words(before["text"], version["text"]), "    ")
        for warning in version["warnings"]:
            if not before or warning not in before["warnings"]:
                yield from (styled(line, "yellow") for line in wrap(warning_line(lang, warning), "    ! "))
        if version["missing"] or version is versions[-1]:
            yield from (
                styled(line, "yellow" if version["missing"] else "dim")
                for line in wrap(statement(version, lang), "    ")
            )
        yield ""


def history(
    ref: Annotated[str, typer.Argument(metavar="REF", help="A provision, by the number that it bore on the day.")],
    on: On = "today",
    lang: Lang = "en",
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Print every version of a provision, through renumbering and moves."""
    check_format(output)
    corpus = Corpus(folder)
    versions, answer = corpus.consistently(lambda: (corpus.history(ref, on, lang), corpus.show(ref, on, lang)))
    lang = check_language(lang)
    hint = translated(answer["hint"], lang) if answer.get("hint") else phrase(lang, "history_search")
    absent = (
        []
        if answer["kind"]
        else [
            phrase(lang, "history_absent", ref=answer["ref"], hint=hint),
            *wrap(statement(answer, lang)),
            "",
        ]
    )
    report(output, versions, lambda: [*absent, *_history_lines(versions, lang)])
    if output == "json" and answer["missing"] and not versions:  # an empty list has no item to say so
        print(statement(answer, lang), file=sys.stderr)
    finish(bool(absent))


def _pair_rows(links: list[Json], langs: list[str]) -> Iterator[list[str]]:
    yield ["Link", *langs]
    for link in links:
        yield []
        yield [
            f"{link['type']} {link['confidence']:.2f}",
            *(" ".join((text or "-").split()) for text in link["texts"].values()),
        ]


def align(
    symbol: Annotated[str, typer.Argument(metavar="SYMBOL", help="A resolution, or the number of a national act.")],
    langs: Annotated[str, typer.Option("--langs", metavar="A,B", help=f"Two languages, like {TWO_LANGUAGES}.")],
    output: Annotated[str, typer.Option("--format", metavar="FORMAT", help="text, json or tmx.")] = "text",
    folder: Folder = None,
) -> None:
    """Print a resolution's paragraphs in two languages, linked, each with a confidence."""
    check_format(output, "tmx")
    pair = [lang.strip() for lang in langs.split(",")]
    if len(pair) != 2:
        raise InforceError(f"--langs takes two languages, like --langs {TWO_LANGUAGES}")
    links = Corpus(folder).align(symbol, *pair)
    if output == "tmx":
        from importlib.metadata import version

        from ...align.passages.bitext import to_tmx

        sys.stdout.buffer.write(to_tmx(links, symbol, next(iter(links[0]["texts"])), version("inforce")))
    else:
        report(output, links, lambda: table(list(_pair_rows(links, pair))))
