"""What holds for any input."""

from datetime import date

from drafting import BASE_DAY, BEFORE, IN_FORCE, base_text, build, outline, resolution
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.cli import InforceError
from inforce.corpus.akn.documents import from_xml, to_xml
from inforce.corpus.model.citation import parse_ref
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.store.sources import Source
from inforce.corpus.text.dates import parse_date, spell_date
from inforce.ingest.documents.source_file import read_source

FRAGMENTS = (
    "\n|\n|Regulation|CHAPTER|Part A|paragraph|paragraphs|párrafo|1|2|2.1|.1|(a)|(ii)|II-1|3-5|to|and|is deleted|"
    'is replaced by|is added after|are renumbered|accordingly|se suprime|the following:|the words|title|"|“|”|.|;|$|*|#'
)
DRAFTING = st.lists(st.sampled_from(FRAGMENTS.split("|")) | st.text(max_size=4), max_size=30).map(" ".join)
TYPED = st.text(max_size=20) | st.text("IVX-/.()0123abi 第条", max_size=12)


def numbered(count):
    return [f"Rule {'abcdefghijkl'[n] * 3} shall be obeyed." for n in range(count)]


def regulation(lines):
    return base_text("\n".join(["### Regulation 1", "#### Rules", *lines]))


@given(TYPED)
def test_a_reference_is_refused_or_reads_back(typed):
    try:
        citation = parse_ref(typed)
    except InforceError as error:
        assert "not a reference" in str(error)
    else:
        assert parse_ref(str(citation)) == citation


@given(TYPED | st.from_regex(r"\d{1,4}[-/]\d{1,2}[-/]\d{1,4}", fullmatch=True))
def test_a_date_is_refused_or_real(typed):
    try:
        day = parse_date(typed)
    except InforceError as error:
        assert typed in str(error)
    else:
        assert date.fromisoformat(day).isoformat() == day


@given(st.dates(date(1900, 1, 1), date(2100, 1, 1)), st.sampled_from(["en", "es", "zh", "pt"]))
def test_a_spelled_date_reads_back(day, lang):
    assert parse_date(spell_date(day.isoformat(), lang)) == day.isoformat()


@settings(max_examples=150)
@given(DRAFTING, st.sampled_from(["en", "es"]))
def test_any_annex_is_read_and_stored(annex, lang):
    [document] = read_source(Source("any.md", resolution(annex, lang=lang).encode()), KNOWN)
    assert document.kind == "resolution"
    assert from_xml(to_xml(document)) == document


@given(DRAFTING)
def test_any_base_text_is_read_and_stored(body):
    [document] = read_source(Source("any.md", regulation([body]).encode(), base_on=BASE_DAY), KNOWN)
    assert from_xml(to_xml(document)) == document


@settings(max_examples=15)
@given(st.lists(st.integers(0, 4), min_size=1, max_size=12))
def test_clean_numbering_reads_back(tmp_path_factory, items):
    lines, expected = [], {"I/1": "Rules"}
    for n, (text, count) in enumerate(zip(numbered(len(items)), items, strict=True), 1):
        expected[f"I/1.{n}"] = text.replace(".", " by:") if count else text
        lines.append(f"{n} {expected[f'I/1.{n}']}")
        for item in range(1, count + 1):
            expected[f"I/1.{n}.{item}"] = "the mate." if item == count else "the cook;"
            lines.append(f".{item} {expected[f'I/1.{n}.{item}']}")
    corpus = build(tmp_path_factory.mktemp("numbering"), bases=[regulation(lines)])
    assert outline(corpus.show("I/1", BASE_DAY)) == expected


@settings(max_examples=10)
@given(st.permutations(range(1, 6)))
def test_renumbering_loses_nothing_and_leaves_the_past_alone(tmp_path_factory, order):
    texts = numbered(5)
    steps = [f"{n} The existing paragraph {n} is renumbered as paragraph {new}." for n, new in enumerate(order, 1)]
    corpus = build(
        tmp_path_factory.mktemp("renumbering"),
        resolution("\n".join(["#### Regulation 1", *steps])),
        bases=[regulation(f"{n} {text}" for n, text in enumerate(texts, 1))],
    )
    assert [each["text"] for each in corpus.show("I/1", BEFORE)["children"]] == texts
    assert [corpus.show(f"I/1.{new}", IN_FORCE)["text"] for new in order] == texts


@settings(max_examples=15)
@given(DRAFTING)
def test_no_annex_changes_the_past(tmp_path_factory, annex):
    corpus = build(tmp_path_factory.mktemp("past"), resolution(f"#### Regulation 1\n1 {annex}"))
    assert corpus.show("I/1.1", BEFORE)["text"] == "Every barge shall show a green lamp."
    assert outline(corpus.show("I", BEFORE)) == outline(corpus.show("I", BASE_DAY))
