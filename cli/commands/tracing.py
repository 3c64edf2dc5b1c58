"""Commands that follow a text through time and across languages: history and align."""

import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ..library.api import Corpus
from ..terminal.columns import styled, table, wrap
from ..terminal.output import check_format, report
from ..terminal.redline import redline
from .options import TWO_LANGUAGES, Folder, Format, Lang, On, finish


def _history_lines(versions: list[Json]) -> Iterator[str]:
    from ...align.changes.words import diff_words, same_words

    for before, version in zip([None, *versions], versions, strict=False):
        until = f" to {spell_date(version['until'])}" if version["until"] else ""
        was = f" from {before['ref']}" if before and before["ref"] != version["ref"] else ""
        yield styled(
            f"{version['ref']}, {spell_date(version['since'])}{until}: {version['change']}{was} by {', '.join(version['by'])}",
            "bold",
        )
        if not before or before["lang"] != version["lang"]:
            yield from redline([("=", version["text"])], "    ")
        elif version["text"] and not same_words(before["text"], version["text"]):
            yield from redline(diff_words(before["text"], version["text"]), "    ")
        for warning in version["warnings"]:
            if not before or warning not in before["warnings"]:
                yield from (
                    styled(line, "yellow") for line in wrap(f"{warning['kind']}: {warning['message']}", "    ! ")
                )
        if version["missing"] or version is versions[-1]:
            yield from (
                styled(line, "yellow" if version["missing"] else "dim") for line in wrap(statement(version), "    ")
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
    versions, answer = corpus.history(ref, on, lang), corpus.show(ref, on, lang)
    absent = (
        []
        if answer["kind"]
        else [
            f"No provision held bore the number {answer['ref']} on that day; {answer['hint'] or 'see `inforce search`'}",
            *wrap(statement(answer)),
            "",
        ]
    )
    report(output, versions, lambda: [*absent, *_history_lines(versions)])
    if output == "json" and answer["missing"] and not versions:  # an empty list has no item to say so
        print(statement(answer), file=sys.stderr)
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
