"""A page for each regulation: when its versions begin, what it warns of, and where its number leads."""

import re

import pytest
from drafting import BASE_DAY, IN_FORCE, LATER, base_text, build, resolution
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html
from playwright.sync_api import expect

from inforce.corpus.model.answer import walk
from inforce.site.pages.units import unit_folder

BASE = """
    ### Regulation 1
    #### Lamps
    1 Every barge shall show a green lamp while the bell of regulation 2.1 is rung.
    ### Regulation 2
    #### Bells
    1 Every barge shall carry a brass bell.
    ### Regulation 3
    #### Ropes
    1 A tow rope shall be dry when stowed.
    ### Regulation 5
    #### Poles
    1 A pole shall be painted.
"""
AMENDMENTS = (
    resolution(
        '#### Regulation 2\n1 In paragraph 1, the word "brass" is replaced by "steel".\n'
        "2 Regulation 3 is renumbered as regulation 4.\n3 Regulation 5 is deleted."
    ),
    resolution("1 The whole is to be shuffled as seems best.", "MSC.902(71)", in_force=LATER),
)


def read(path):
    return html.fromstring(path.read_text("utf-8"))


def said(page, name):
    return [" ".join(each.text_content().split()) for each in page.find_class(name)]


@pytest.fixture(scope="module")
def barges(tmp_path_factory):
    """The corpus, and the folder of its chapter in the site."""
    folder = tmp_path_factory.mktemp("barges")
    corpus = build(folder, *AMENDMENTS, bases=[base_text(BASE)])
    corpus.site(folder / "site")
    yield corpus, folder / "site/en/solas/i"
    corpus.close()


@pytest.mark.parametrize(
    ("number", "folder"),
    [("3-5", "3-5"), ("12A", "12a"), ("2bis", "2bis"), ("VIII", "viii"), ("B-3", "b-3"), ("Appendix", "appendix")]
    + [("Appendix VII", "appendix-vii"), ("cargo-radio", "cargo-radio"), ("index", "index")],
)
def test_a_number_as_usually_spelt_has_a_plain_folder(number, folder):
    assert unit_folder(number) == folder


@settings(derandomize=True, max_examples=60)
@given(st.lists(st.sampled_from(["12", "a", "A", "-", " ", ".", "Appendix", "appendix", "I", "con", "?"]), max_size=4))
def test_no_two_numbers_share_a_folder_even_where_case_is_ignored(pieces):
    number = "".join(pieces)
    alike = {number, number.lower(), number.upper(), number.replace("-", " "), number.replace(".", "-"), f"{number}."}
    folders = {unit_folder(each) for each in alike}
    assert len(folders) == len(alike)
    assert all(re.fullmatch(r"[a-z0-9_-]+", each) and each != "con" for each in folders)


def test_a_version_begins_when_the_units_own_words_or_warnings_change(barges):
    _, chapter = barges
    days = {unit: sorted(path.stem for path in (chapter / unit).glob("2*.html")) for unit in "12345"}
    assert days == {
        "1": [BASE_DAY, LATER],
        "2": [BASE_DAY, IN_FORCE, LATER],
        "3": [BASE_DAY],
        "4": [IN_FORCE, LATER],
        "5": [BASE_DAY],
    }


def test_a_warning_on_the_chapter_reaches_the_unit_and_it_is_not_called_in_force(barges):
    corpus, chapter = barges
    [warning] = corpus.show("I/1", LATER)["warnings"]
    page = read(chapter / "1/index.html")
    assert warning["message"] in page.get_element_by_id("warnings").text_content()
    assert said(page, "status") == ["Regulation 1 Latest text held Text held from 1 July 2012 Warnings"]
    before = read(chapter / f"1/{BASE_DAY}.html")
    assert said(before, "status") == ["Regulation 1 Superseded In force from 1 January 2000 to 30 June 2012"]


def test_a_dated_page_refers_to_its_first_day_and_the_permanent_one_to_the_latest_text(barges):
    _, chapter = barges
    for name in (BASE_DAY, LATER, "index"):
        assert read(chapter / f"1/{name}.html").xpath("//a[. = 'regulation 2.1']/@href") == [f"../2/{name}.html#2.1"]


def test_a_renumbered_unit_leads_on_and_back(barges):
    _, chapter = barges
    for name, words, other in (
        ("3/index.html", "Numbered I/4 from 1 January 2010.", f"4/{IN_FORCE}.html#4"),
        (f"4/{IN_FORCE}.html", "Numbered I/3 before 1 January 2010.", f"3/{BASE_DAY}.html#3"),
    ):
        page = read(chapter / name)
        assert said(page, "fate") == [words]
        for place in ("fate", "timeline"):
            assert any(href.endswith(other) for href in page.find_class(place)[0].xpath(".//@href"))


def test_a_deleted_unit_says_when_and_by_what(barges):
    page = read(barges[1] / "5/index.html")
    assert said(page, "state") == ["No longer stands"]
    assert said(page, "fate") == ["Deleted with effect from 1 January 2010. Ended by MSC.901(70)"]


def test_a_unit_whose_number_another_takes_says_that_it_was_deleted(make, tmp_path):
    annex = "1 Regulation 2 is deleted.\n2 Regulation 3 is renumbered as regulation 2."
    make(resolution(annex)).site(tmp_path / "site")
    old, new = (read(tmp_path / f"site/en/solas/i/2/{day}.html") for day in (BASE_DAY, IN_FORCE))
    assert said(old, "fate") == ["Deleted with effect from 1 January 2010. Ended by MSC.901(70)"]
    assert said(new, "fate") == ["Numbered I/3 before 1 January 2010."]


def test_a_day_with_no_such_unit_is_refused_with_the_warnings_of_its_place(barges, page):
    corpus, chapter = barges
    [warning] = corpus.show("I/5", LATER)["warnings"]
    page.goto(f"{chapter.as_uri()}/5/{BASE_DAY}.html?on={LATER}#5.1", wait_until="commit")
    alert = page.get_by_role("alert")
    alert.wait_for()
    expect(alert).to_contain_text("There is no I/5 in the text held for 1 July 2012.")
    expect(alert.locator(".warn p")).to_have_text(warning["message"])
    expect(alert).to_be_in_viewport()


def test_the_date_picker_follows_a_paragraph_to_the_page_of_another_number(barges, page):
    page.goto(f"{barges[1].as_uri()}/3/index.html#3.1")
    page.get_by_label("As of").fill(IN_FORCE)
    page.get_by_role("button", name="Show").click()
    expect(page).to_have_url(re.compile(rf"/4/{IN_FORCE}\.html\?on={IN_FORCE}#4\.1$"))


def test_words_outside_any_unit_stand_on_the_contents_page(make, tmp_path):
    corpus = make(bases=[base_text(f"1 Barges are welcome.\n2 Rafts are not.\n{BASE}")])
    corpus.site(tmp_path / "site")
    text = read(tmp_path / f"site/en/solas/i/from-{BASE_DAY}.html").get_element_by_id("text").text_content()
    assert "Barges are welcome." in text and "Rafts are not." in text


def test_every_unit_page_has_the_provisions_and_warnings_that_show_gives_on_its_first_and_last_day(sample, tmp_path):
    sample.site(tmp_path)
    pages = [read(path) for path in tmp_path.glob("en/ferry/*/*/2*.html")]
    assert len(pages) > 30
    for page in pages:
        ref, text = page.find_class("reader")[0].get("data-unit"), page.get_element_by_id("main").text_content()
        for day in (page.get("data-since"), page.get("data-until") or "2999-01-01"):
            answers = list(walk(sample.show(ref, day)))
            assert len(page.xpath("//*[@id='text']//*[@id]")) == len(answers)
            words = [
                each["text"] for each in answers if not each["footnotes"] and not re.search("[\t\n$⟦]", each["text"])
            ]
            words += [w["message"] for each in answers for w in each["warnings"] if w["kind"] != "other-language"]
            assert [each for each in words if each not in text] == []
