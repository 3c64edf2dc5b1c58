"""Every word of a file is placed, set aside for a reason, or reported."""

import json
import re
from collections import Counter

import pytest
from drafting import BASE_DAY, IN_FORCE, resolution, words
from hypothesis import given, settings
from hypothesis import strategies as st
from prerequisites import shared
from typer.testing import CliRunner

from inforce.cli.commands.app import app
from inforce.corpus.akn.documents import from_xml, to_xml
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source
from inforce.ingest.structure import outline

HEAD = "## CHAPTER I\n### Regulation 1\n"
PAGED = (
    HEAD + '1 Paragraph 4 is replaced by the following:\n"4 A glass shall be kept\n- 2 -\nclean.\n'
    'Soot is wiped off at dawn."'
)


def read(text, **options):
    return read_source(Source("file.md", text.encode(), **options), KNOWN)


def stored(documents):
    return "\n".join(to_xml(each).decode() for each in documents)


def test_ingest_counts_and_check_lists_even_after_a_rebuild(make):
    corpus = make(resolution(PAGED))
    counts = corpus.rebuild()["files"]
    assert sorted((each["set_aside"], each["unplaced"]) for each in counts) == [(0, 0), (1, 0)]
    (entry,) = json.loads(CliRunner().invoke(app, ["check", "--set-aside", "--format", "json"]).stdout)
    assert (entry["reason"], entry["text"]) == ("page number", "- 2 -")
    assert resolution(PAGED).split("\n")[entry["line"] - 1] == "- 2 -"
    assert "page number: - 2 -" in CliRunner().invoke(app, ["check", "--set-aside"]).stdout
    assert re.search(r": \d+ words placed, 1 set aside\.", CliRunner().invoke(app, ["rebuild"]).stdout)


@pytest.fixture
def faulty(monkeypatch):
    """A parser that drops the blocks which speak of soot."""
    clues = outline._clues
    monkeypatch.setattr(
        outline, "_clues", lambda blocks, lang: clues([b for b in blocks if "Soot" not in b.text], lang)
    )


def test_lost_words_are_a_finding_and_warn_only_where_they_stood(make, faulty):
    corpus = make(resolution(PAGED))
    (finding,) = corpus.check()
    assert finding["kind"] == "gap" and "Soot is wiped off at dawn" in finding["message"]
    assert resolution(PAGED).split("\n")[finding["line"] - 1].startswith("Soot")
    answer = corpus.show("I/1.4", IN_FORCE)
    assert words(answer) == "A glass shall be kept clean."
    assert ["Soot" in each["message"] for each in answer["warnings"]] == [True]
    assert corpus.show("I/1.2", IN_FORCE)["warnings"] == []


def test_the_account_is_stored(faulty):
    (document,) = read(resolution(PAGED))
    assert document.unplaced == 6 and document.set_aside and next(document.instructions()).lost
    assert from_xml(to_xml(document)) == document


SHAPES = [
    "{n} The {w} shall be dry.", ".{n} a {w}; and", "(a) every {w}:", "{w} shall be stowed", "### Regulation {n}",
    "#### The {w}", "* Refer to the {w} code.", "The {w}* is lit.", "| {w} | {n} |", "{n}", "- {n} -", "- {w}",
    "{n} Paragraph 2 is replaced by the following:", '"2 A {w} is carried."', "{n} Paragraph 3 is deleted.",
    '{n} In paragraph 1, the word "green" is replaced by "{w}".', "PART B", "x = {w}",
]  # fmt: skip


@settings(max_examples=120)
@given(st.lists(st.tuples(st.sampled_from(SHAPES), st.integers(1, 9)), min_size=1, max_size=20), st.booleans())
def test_any_word_is_in_the_stored_documents(lines, base):
    planted = [shape.format(n=n, w=f"zq{chr(97 + at)}x") for at, (shape, n) in enumerate(lines)]
    body = HEAD + "\n".join(planted)
    documents = read(body.replace("\n", "\n\n"), base_on=BASE_DAY) if base else read(resolution(body))
    assert set(re.findall(r"zq\wx", stored(documents))) == set(re.findall(r"zq\wx", body))


@pytest.mark.parametrize("name", ["sources/msc-421-98.txt", "sources/gmdss-1988-pt.txt", "recent/mepc-78-43.txt"])
def test_real_files_against_plain_tokenising(name):
    path = shared(*name.split("/"))
    documents = read_source(Source(path.name, path.read_bytes()), KNOWN)
    printed, held = (Counter(re.findall("[a-z]{4,}", text)) for text in (path.read_text("utf-8"), stored(documents)))
    assert set(printed - held) <= {"egulation"}  # a heading's noun becomes an address
    assert sum(each.unplaced for each in documents) == 0


def test_a_footnote_to_an_instruction_is_kept():
    documents = read(resolution(HEAD + "1 Paragraph 4 is deleted.*\n* Refer to the circular on glass."))
    assert [each.text for each in documents[0].passages() if each.role == "footnote"] == [
        "* Refer to the circular on glass."
    ]
