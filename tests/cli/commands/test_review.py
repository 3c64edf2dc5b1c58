"""`check` as a review: choosing findings, accepting them, fixing them and seeing them beside their sources."""

import io
import json

import pytest
from drafting import BEFORE, IN_FORCE, SYMBOL, resolution, warnings
from lxml import html
from PIL import Image

from inforce.cli.main import run
from inforce.corpus.model.errors import InforceError
from inforce.corpus.store.corrections import Correction, read_corrections
from inforce.ingest.documents.anchoring import anchored
from inforce.ingest.documents.correcting import correct
from inforce.ingest.documents.source_file import blocks_of
from inforce.ingest.readers.blocks import Block
from inforce.ingest.readers.facsimiles import facsimile

SOURCE = resolution("""
    Regulation 1
    1 In paragraph 1, the word "grey" is replaced by "red".
    Regulation 2
    2 Paragraph 1 is replaced by the following:
    "1 A brass bell shall comply with regulation 9, if 1 < 2 & more."
""")
REWORDED = 'In paragraph 1, the word "green" is replaced by "red".'


@pytest.fixture
def corpus(make):
    return make(SOURCE)


def only(corpus, **choice):
    [finding] = corpus.check(**choice)
    return finding


def state(corpus):
    return {path: path.read_bytes() for path in corpus.folder.rglob("*") if path.is_file()}


def test_choosing(corpus):
    assert only(corpus, ref="I/1")["kind"] == "unapplied"
    assert only(corpus, kind="reference")["ref"] == "I/2.1"
    assert [each["affects"] for each in corpus.check("I", resolution=SYMBOL, on=IN_FORCE)] == [True, True]
    assert [each["affects"] for each in corpus.check(on=BEFORE)] == [False, False]
    with pytest.raises(InforceError, match="did you mean reference"):
        corpus.check(kind="references")


def test_one_cause_is_one_finding(make):
    edits = "\n".join(f'{n} In paragraph {n}, the word "a" is replaced by "the".' for n in (1, 2))
    finding = only(make(resolution(f"Regulation 1\n{edits}"), bases=[]))
    assert [each["ref"] for each in finding["places"]] == ["I/1.1", "I/1.2"]


def test_accepting_keeps_the_warning_and_the_comments(corpus):
    path = corpus.folder / "corrections.toml"
    path.write_bytes(b"# mine\r\n# no end of line")
    name = only(corpus, kind="unapplied")["id"]
    assert corpus.accept(name, reason='Seen "twice".') == {"accepted": [name], "findings": 1}
    written = path.read_bytes()
    corpus.accept(name, reason="Again.")
    assert path.read_bytes() == written and written.startswith(b"# mine\r\n# no end of line\r\n")
    corpus.rebuild()
    assert [each["accepted"] for each in corpus.check(every=True)] == [None, 'Seen "twice".']
    assert "unapplied" in warnings(corpus.show("I/1.1", IN_FORCE))


def test_an_accepted_finding_comes_back_when_its_text_changes(corpus):
    name = only(corpus, kind="reference")["id"]
    corpus.accept(name, reason="Of another code.")
    assert corpus.check(kind="reference") == []
    assert not corpus.fix(name, old="brass", new="bronze", reason="So printed.")["fixed"][0]["cleared"]
    assert only(corpus, kind="reference")["id"] == name


def test_fixing(corpus):
    other = only(corpus, kind="reference")["id"]
    assert corpus.fix(only(corpus, kind="unapplied")["id"], new=REWORDED, reason="Green.")["fixed"][0]["cleared"]
    assert corpus.show("I/1.1", IN_FORCE)["text"] == "Every barge shall show a red lamp."
    assert only(corpus)["id"] == other


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        ({}, "only a form"),
        ({"new": REWORDED}, "needs --reason"),
        ({"new": REWORDED.replace("green", "blue"), "reason": "Blue."}, "nothing was written"),
        ({"old": "purple", "new": "red", "reason": "Red."}, "exactly once"),
    ],
)
def test_a_fix_that_fails_changes_nothing(corpus, edit, said):
    name, before = only(corpus, kind="unapplied")["id"], state(corpus)
    with pytest.raises(InforceError, match=said):
        corpus.fix(name, **edit)
    assert state(corpus) == before


def test_the_commands(corpus, capsys):
    assert run(["check", "I", "--format", "json"]) == 1
    ids = [each["id"] for each in json.loads(capsys.readouterr().out)]
    assert run(["check", "--accept", *ids]) == run(["check", "--accept", ids[0], "nothing", "--reason", "Seen."]) == 2
    assert run(["check", "--accept", *ids, "--reason", "Seen."]) == run(["check"]) == run(["check", "--all"]) == 0
    assert capsys.readouterr().out.count("Accepted: Seen.") == 2


def test_the_page_has_the_source_as_text(corpus, capsys):
    corpus.accept(only(corpus, kind="reference")["id"], reason="<script>x</script>")
    run(["check", "--all", "--format", "html"])
    page = html.fromstring(capsys.readouterr().out)
    assert not page.xpath("//script")
    assert ["1 < 2 & more" in each.text_content() for each in page.find_class("own")] == [False, True]


@pytest.mark.parametrize("kind", ["PDF", "TIFF"])
def test_the_picture_is_of_the_page_named(kind):
    white, black = Image.new("L", (60, 80), 255), Image.new("L", (60, 80), 0)
    white.save(file := io.BytesIO(), kind, save_all=True, append_images=[black])
    shades = [Image.open(io.BytesIO(facsimile(file.getvalue(), page))).getpixel((9, 9)) for page in (1, 2)]
    assert (shades, facsimile(file.getvalue(), 3)) == ([255, 0], b"")


@pytest.mark.parametrize(
    ("text", "mended"),
    [
        ("8 以下述条文代替第8和4款", "8 以下述条文代替第3和4款"),
        ("At 18 m or 8 m", "At 18 m or 3 m"),
        ("At 8 m or 8 t", "At 8 m or 8 t"),
        ("En la regla II-8", "En la regla II-8"),
    ],
)
def test_words_are_mended_only_where_they_are_meant(text, mended):
    blocks = [Block(text, 1, 1)]
    assert correct(blocks, anchored(blocks, Correction("", "a.md", 1, "8", "3", "So.")))[0][0].text == mended


def test_all_proposals_for_the_real_sources_match_at_once(real):
    from inforce.corpus.store.folder import Transaction

    proposed = [each for each in real.check() if each["correction"]]
    assert {4718, 22313} <= {each["line"] for each in proposed}
    corrections = read_corrections("\n\n".join(each["correction"] for each in proposed).encode(), real.folder)
    store, made = Transaction(real.folder), []
    for source in map(store.source, store.source_names()):
        if own := corrections.of(source.name, source.folder):
            made += correct(blocks_of(source), own)[1]
    assert len(made) == len(corrections.texts) >= len(proposed)
