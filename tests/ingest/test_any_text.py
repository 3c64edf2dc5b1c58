"""Any text is read, survives the XML and leaves the past alone."""

from drafting import BASE_DAY, BEFORE, build, outline, regulation, resolution
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.corpus.akn.documents import from_xml, to_xml
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

FRAGMENTS = (
    "\n|\n|Regulation|CHAPTER|Part A|paragraph|paragraphs|párrafo|1|2|2.1|.1|(a)|(ii)|II-1|3-5|to|and|is deleted|"
    'is replaced by|is added after|are renumbered|accordingly|se suprime|the following:|the words|title|"|“|”|.|;|$|*|#'
)
DRAFTING = st.lists(st.sampled_from(FRAGMENTS.split("|")) | st.text(max_size=4), max_size=30).map(" ".join)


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
@given(DRAFTING)
def test_no_annex_changes_the_past(tmp_path_factory, annex):
    corpus = build(tmp_path_factory.mktemp("past"), resolution(f"#### Regulation 1\n1 {annex}"))
    assert corpus.show("I/1.1", BEFORE)["text"] == "Every barge shall show a green lamp."
    assert outline(corpus.show("I", BEFORE)) == outline(corpus.show("I", BASE_DAY))
