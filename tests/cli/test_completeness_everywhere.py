"""Every command and page says what `show` says is missing. The sample lacks FSC.6(16), on chapter II from 2023."""

import json
from io import BytesIO

import docx
import pytest
from akn_schema import faults
from lxml import etree, html
from typer.testing import CliRunner

from inforce.cli.commands.app import app
from inforce.corpus.index.periods import cited
from inforce.corpus.languages.interface import phrases
from inforce.corpus.text.completeness import statement

LACKED, EVE, DAY = "FSC.6(16)", "2022-12-31", "2023-01-01"
LANGS = ("en", "es", "pt", "zh")


def symbols(item):
    return [each["symbol"] for each in item["missing"]]


def run(corpus, *words):
    return CliRunner().invoke(app, [*words, "--corpus", str(corpus.folder)])


def squeezed(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def site(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    sample.site(folder)
    return lambda name: html.fromstring((folder / name).read_text("utf-8"))


@pytest.mark.parametrize(
    "words",
    [
        ("diff", "II/3", "--from", "2010-01-01", "--to", DAY),
        ("history", "II/3"),
        ("search", "weather", "--on", DAY),
        ("search", "zeppelin", "--on", DAY),
    ],
)
def test_text_carries_the_statement_of_show(sample, words):
    answer = sample.show("II/3", DAY if DAY in words else "today")
    assert symbols(answer) == [LACKED]
    assert statement(answer) in squeezed(run(sample, *words).stdout)


def test_a_diff_names_what_took_effect_between_its_days(sample):
    assert sample.diff("II/3", EVE, DAY)["missing_between"] == [LACKED]
    assert symbols(sample.diff("II/3", "2010-01-01", EVE)) == []
    later = sample.diff("II/3", DAY, "2024-01-01")
    assert (symbols(later), later["missing_between"]) == ([LACKED], [])
    assert symbols(sample.diff("II/3", by="FSC.5(14)")) == []


def test_each_change_of_a_whole_instrument_has_its_own_chapter_s(sample):
    changes = json.loads(run(sample, "diff", "--from", "2019-01-01", "--to", DAY, "--format", "json").stdout)
    found = {(each["regulation"].split("/")[0], *symbols(each)) for each in changes}
    assert found == {("I",), ("II", LACKED)}


def test_no_difference_is_qualified_in_every_format(sample):
    words = ("diff", "II/3", "--from", EVE, "--to", DAY, "--format")
    word = docx.Document(BytesIO(run(sample, *words, "docx").stdout_bytes))
    page = html.fromstring(run(sample, *words, "html").stdout)
    for text in (run(sample, *words, "text").stdout, page.text_content(), " ".join(p.text for p in word.paragraphs)):
        assert "No difference in the text held." in text
        assert statement(sample.show("II/3", DAY)) in squeezed(text)
        assert f"between the two days by {LACKED}" in squeezed(text)
    listed = run(sample, *words, "json")
    assert json.loads(listed.stdout) == []
    assert LACKED in listed.stderr


def test_versions_and_hits_lack_only_what_took_effect_by_their_last_day(sample):
    *earlier, latest = sample.history("II/3")
    assert {len(each["missing"]) for each in earlier} == {0}
    assert symbols(latest) == [LACKED]
    assert {len(hit["missing"]) for hit in sample.search("weather", EVE)} == {0}
    hits = [hit for hit in sample.search("doors", every=True) if hit["ref"].startswith("II/")]
    assert {(bool(hit["until"]), *symbols(hit)) for hit in hits} == {(True,), (False, LACKED)}


def test_an_export_states_it_for_the_instrument_and_each_chapter(sample, tmp_path):
    for written in sample.export(tmp_path, DAY):
        data, lang = (tmp_path / written["file"]).read_bytes(), written["lang"]
        notes = etree.fromstring(data).iterfind(".//{*}note[@class='completeness']")
        said = {note.get("placementBase"): squeezed("".join(note.itertext())) for note in notes}
        assert symbols(written) == [LACKED]
        assert said[None] == f"FERRY: {statement(written, lang)}"
        assert [text for place, text in said.items() if place and LACKED in text] == [statement(written, lang)]
        assert not faults(data)


def test_xml_of_a_provision_that_is_not_held_states_it_too(sample):
    data = sample.as_xml([sample.show("II/9", DAY)])
    assert LACKED.encode() in data
    assert not faults(data)


@pytest.mark.parametrize("lang", LANGS)
def test_the_site_calls_no_incomplete_text_whole_or_in_force(sample, site, lang):
    words = phrases(lang)
    for chapter, badge, card in (("i", "in_force_from", "whole"), ("ii", "held_from", "with_gaps")):
        page = site(f"{lang}/ferry/{chapter}/from-2020-01-01.html")
        assert page.find_class("completeness")[0].text == statement(sample.show(chapter), lang)
        [held] = site(f"{lang}/index.html").xpath(f"//li[h3/a[contains(@href, '/{chapter}/')]]/p[@class='held']")
        for text, key, slot in ((page.find_class("period")[0].text, badge, "{since}"), (held.text, card, "{date}")):
            before, after = words[key].split(slot)
            assert text.startswith(before)
            assert text.endswith(after)
    rows = site(f"{lang}/ferry/ii/index.html").xpath("//table[@class='list']/tbody/tr")
    assert [LACKED in row.text_content() for row in rows] == [True] + [False] * (len(rows) - 1)
    assert LACKED not in site(f"{lang}/ferry/ii/changes-2020-01-01.html").text_content()


@pytest.mark.parametrize("ref", ["II-1/3-5.2", "I/12(a)(iv)", "Article 2(1)", "Annex II.2", "II-1/Part B-1", "V"])
def test_a_stored_address_is_cited_as_itself(ref):
    assert str(cited(ref)) == ref
