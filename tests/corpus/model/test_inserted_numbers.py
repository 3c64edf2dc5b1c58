"""Numbers put in after another: 2-1, 1A, 2bis."""

import random

import pytest
from drafting import BASE_DAY, IN_FORCE, LAMPS, base_text, build, files, outline, resolution, walk, warnings

from inforce.corpus.model.citation import Citation, parse_ref
from inforce.corpus.model.numbers import parse_path, rank, spell, steps_between, with_value
from inforce.corpus.text.references import find_references
from inforce.ingest.structure.headings import arabic
from inforce.ingest.structure.labels import read_label


@pytest.mark.parametrize(
    ("printed", "steps"),
    [
        ("1A", "1A"),
        ("4.1a", "4 1A"),
        ("2 bis", "2bis"),
        (".2bis.1", "2bis 1"),
        ("2 quáter", "2quater"),
        ("(2 bis)", "(2bis)"),
        ("(a bis)(ii)", "(abis) (ii)"),
        ("(a) bis", "(abis)"),
        ("1-A", "1A"),
        ("1.º-A", "1A"),
        ("2之一", "2-1"),
        ("2之十二", "2-12"),
        ("3-1.2(b-1)", "3-1 2 (b-1)"),
        ("2 a 4", "2 4"),
        ("2 terms", "2"),
    ],
)
def test_every_printing_has_one_spelling(printed, steps):
    assert parse_path(printed) == tuple(steps.split())
    assert parse_path(spell(steps.split())) == tuple(steps.split())


@pytest.mark.parametrize(
    "series",
    ["1 1A 1B 2 2bis 2ter 2quater 3 3-1 3-2 10 10A", "(a) (abis) (ater) (b) (z) (aa) (bb)", "(1) (1A) (2) (2bis) (3)"],
)
def test_they_sort_after_their_base_number(series):
    steps = series.split()
    assert sorted(random.Random(1).sample(steps, len(steps)), key=rank) == steps


def test_ranges_count_within_a_series():
    assert steps_between("1A", "1C") == ["1A", "1B", "1C"]
    assert steps_between("(2)", "(2quater)") == ["(2)", "(2bis)", "(2ter)", "(2quater)"]
    assert steps_between("20-2", "20-4") == ["20-2", "20-3", "20-4"]
    assert steps_between("(y)", "(bb)") == ["(y)", "(z)", "(aa)", "(bb)"]
    assert with_value("(z)", 27) == "(aa)"


@pytest.mark.parametrize(
    ("typed", "ref"),
    [
        ("xiv/4.1a", "XIV/4.1A"),
        ("V/8.2 bis", "V/8.2bis"),
        ("regla V/4 bis.2", "V/4bis.2"),
        ("V/4.º-A", "V/4A"),
        ("第V/4A条", "V/4A"),
        ("第V章第4条之一", "V/4-1"),
        ("V/4A (a bis)", "V/4A(abis)"),
    ],
)
def test_references_as_typed(typed, ref):
    assert str(parse_ref(typed)) == ref


def test_a_regulations_number():
    assert [arabic(each) for each in ("4B", "B", "l2 bis", "4.º-A", "3 - l", "4条之一")] == [
        "4B",
        "8",
        "12bis",
        "4A",
        "3-1",
        "4-1",
    ]


@pytest.mark.parametrize(
    ("lang", "printed", "step"),
    [
        ("en", "1A", "1A"),
        ("en", "1bis", "1bis"),
        ("en", "1-1", "1-1"),
        ("es", "1 bis", "1bis"),
        ("es", "1 ter.", "1ter"),
        ("pt", "1-A", "1A"),
        ("pt", "1.º-A -", "1A"),
        ("zh", "1之二", "1-2"),
        ("zh", "1A", "1A"),
    ],
)
def test_a_base_text_numbers_an_inserted_paragraph_and_its_items(tmp_path, lang, printed, step):
    lines = LAMPS[lang].strip().split("\n")
    chapeau, first, second = (line.strip() for line in lines[4:7])
    body = "\n".join([*lines[:3], f"{printed} {chapeau[2:]}", first, second, *lines[3:]])
    corpus = build(tmp_path, bases=[base_text(body, lang)])
    shown = corpus.show("I/1", BASE_DAY, lang)
    assert [each["ref"] for each in shown["children"]] == [f"I/1.{each}" for each in ("1", step, "2", "3", "4")]
    assert outline(shown)[f"I/1.{step}"] == chapeau[2:]
    assert corpus.show(f"I/1.{step}.2", BASE_DAY, lang)["text"] == second[3:]
    assert not any(each["warnings"] for each in walk(shown))


@pytest.mark.parametrize(
    ("labels", "refs"),
    [
        ("1|1A|1B|2", ".1 .1A .1B .2"),
        ("1|1A.1|1A.2|2", ".1 .1A .1A.1 .1A.2 .2"),
        ("1.1|1.1bis|1.2|2|2 bis|2 bis.1|2 bis.2", ".1 .1.1 .1.1bis .1.2 .2 .2bis .2bis.1 .2bis.2"),
        ("1|.1|.1A|.2|.2 bis|2", ".1 .1.1 .1.1A .1.2 .1.2bis .2"),
        ("(1)|(2)|(2 bis)|(2ter)|(3)|(3A)", "(1) (2) (2bis) (2ter) (3) (3A)"),
        ("(a)|(a bis)|(i)|(i) bis|(ii)|b)|b bis)|(c)", "(a) (abis) (abis)(i) (abis)(ibis) (abis)(ii) (b) (bbis) (c)"),
    ],
)
def test_inserted_numbers_stand_at_any_level(tmp_path, labels, refs):
    lines = [f"{label} Lamps shall be lit." for label in labels.split("|")]
    corpus = build(tmp_path, bases=[base_text("\n".join(["Regulation 1", "Lamps", *lines]))])
    assert list(outline(corpus.show("I/1", BASE_DAY)))[1:] == [f"I/1{each}" for each in refs.split()]


@pytest.mark.parametrize("text", ["10A fuses shall be carried.", "3D models may be used.", "2a = the breadth"])
def test_a_figure_with_a_letter_may_be_no_number(text):
    assert read_label(text) is None


def test_references_reach_inserted_numbers():
    found = find_references("See paragraphs 1A and 2 bis.1, and regulation 4A(b bis).", Citation("I", "1"))
    assert [str(citation) for _, _, citation in found] == ["I/1.1A", "I/1.2bis.1", "I/4A(bbis)"]


def test_quoted_inserted_numbers_are_replayed_exported_and_published(tmp_path):
    annex = """Regulation 2 is replaced by the following:
        "Regulation 2
        Bells
        1 A bell shall be carried.
        1 bis The bell shall be polished.
        2 The bell shall be rung as paragraph 1 bis allows.
        Regulation 2A
        Gongs
        1 A gong shall be carried." """
    corpus = build(tmp_path, resolution(annex))
    assert [each["ref"] for each in corpus.show("I", IN_FORCE)["children"]] == ["I/1", "I/2", "I/2A", "I/3"]
    assert corpus.show("I/2.1 bis", IN_FORCE)["text"] == "The bell shall be polished."
    assert corpus.show("I/2a.1", IN_FORCE)["text"] == "A gong shall be carried."
    corpus.export(tmp_path / "export", IN_FORCE)
    assert b'eId="chp_I__reg_2__para_1bis"' in b"".join(files(tmp_path / "export").values())
    corpus.site(tmp_path / "site")
    page = "".join((tmp_path / f"site/en/solas/i/{unit}/2010-01-01.html").read_text("utf-8") for unit in ("2", "2a"))
    assert all(each in page for each in ('id="2A.1"', 'id="2.1bis"', '<a href="#2.1bis">paragraph 1 bis</a>'))


def test_paragraphs_replaced_in_an_inserted_regulation_that_is_not_held_are_shown(tmp_path):
    annex = '### Regulation 2-1\nParagraph 4 is replaced by the following:\n"4 Gongs shall be struck."'
    corpus = build(tmp_path, resolution(annex))
    assert corpus.show("I/2-1.4", IN_FORCE)["text"] == "Gongs shall be struck."
    assert warnings(corpus.show("I/2-1", IN_FORCE)) == {"gap"}
