"""Reports of changes as HTML and as Word documents."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from drafting import BASE_DAY, IN_FORCE, LATER, SYMBOL, base_text, resolution, write
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree, html

from inforce.align.changes.words import diff_words
from inforce.site.markup.formulas import linear, mathml
from inforce.site.markup.rendering import redline, wording
from inforce.site.reports.html_report import render_report
from inforce.site.reports.word_report import render_docx

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
NS = {"w": W.strip("{}")}
OIL = "Oil to be carried:\nLamp\tLitres\nGreen\t2\nRed\t3"
PAIRS = [
    ("The lamp shall be green.", "The stern lamp shall be red."),
    ("", "Wicks\nA wick shall be dry."),
    ("Wicks\nA wick shall be dry.", ""),
    ("Ring the bell. Wait.", "Ring the bell.\nWait a minute."),
    ("灯应每周擦洗。", "灯应每日擦洗。"),
    (OIL, OIL.replace("2", "2.5")),
    (OIL, OIL + "\nWhite\t4"),
    (OIL, OIL.replace("Green\t2\n", "")),
    (OIL, "Oil to be carried:\nLamp\tLitres\tCans\nGreen\t2\t1\nRed\t3\t1"),
    (OIL, "Oil to be carried: two litres for each lamp."),
    ("", OIL),
]


def report_of(old, new, **more):
    entry = {"change": "modified", "from": "I/1.1", "to": "I/1.1", "by": [SYMBOL], "dates": [IN_FORCE], "lang": "en"}
    entry |= {"id": "p", "group": "r", "regulation": "I/1", "title": "Lamps", "warnings": []}
    entry |= {"words": diff_words(old, new)} | more
    reach = {"resolution": SYMBOL, "in_force": IN_FORCE}
    return {"title": "SOLAS I", "from": "then", "to": "now", "lang": "en", "reach": reach, "changes": [entry]}


def page(report, verbs=None):
    return html.fromstring(render_report(report, verbs or {}))


def body(report):
    return etree.fromstring(ZipFile(BytesIO(render_docx(report, {}))).read("word/document.xml"))[0]


def revisions(document):
    return document.xpath(".//w:ins | .//w:del", namespaces=NS)


def resolved(report, dropped):
    """The wording left by accepting every change, which drops `del`, or by rejecting every one, which drops `ins`."""
    document = body(report)
    for gone in document.xpath(f".//w:tr[w:trPr/w:{dropped}] | .//w:p/w:{dropped}", namespaces=NS):
        gone.getparent().remove(gone)

    def text(node):
        return "".join(each.text or "\n" for each in node.iter(f"{W}t", f"{W}delText", f"{W}br"))

    after = "w:p[w:pPr/w:pStyle/@w:val='Heading2']/following-sibling::"
    return "".join(
        "\t".join(map(text, node.findall(f"{W}tc"))).rstrip("\t") + "\n"
        if node.tag == f"{W}tr"
        else text(node) + ("" if node.find(f"{W}pPr/{W}rPr/{W}{dropped}") is not None else "\n")
        for node in document.xpath(f"{after}w:p | {after}w:tbl/w:tr", namespaces=NS)
    ).strip("\n")


@pytest.mark.parametrize(("old", "new"), PAIRS)
def test_accepting_gives_the_new_text_and_rejecting_the_old(old, new):
    report = report_of(old, new)
    assert resolved(report, "del") == new
    assert resolved(report, "ins").split() == old.split()


_CELL = st.lists(st.sampled_from(["oil", "wick", "2", "灯"]), min_size=1, max_size=3).map(" ".join)
_TEXT = st.lists(st.lists(_CELL, min_size=1, max_size=3).map("\t".join), max_size=4).map("\n".join)


@given(_TEXT, _TEXT)
def test_no_word_is_lost_whatever_the_layout(old, new):
    for dropped, text in (("del", new), ("ins", old)):
        shown = html.fromstring(f"<div>{redline(diff_words(old, new))}</div>")
        etree.strip_elements(shown, dropped, with_tail=False)
        assert "".join(shown.text_content().split()) == "".join(text.split())


def test_each_tracked_change_bears_its_resolution_and_date(make):
    corpus = make(
        resolution('Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".'),
        resolution(
            'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by the word "steel".',
            symbol="MSC.902(71)",
            in_force=LATER,
        ),
    )
    report = corpus.diff("I", BASE_DAY, LATER)
    marks = revisions(body(report))
    assert [
        ("".join(each.itertext()).strip(), each.get(f"{W}author"), each.get(f"{W}date")[:10]) for each in marks
    ] == [
        ("green", SYMBOL, IN_FORCE),
        ("red", SYMBOL, IN_FORCE),
        ("brass", "MSC.902(71)", LATER),
        ("steel", "MSC.902(71)", LATER),
    ]
    assert page(report).xpath("//*[@class='origin']/text()") == [
        f"{SYMBOL}, in force 1 January 2010",
        "MSC.902(71), in force 1 July 2012",
    ]


def test_a_difference_in_an_edition_is_not_put_down_to_a_resolution(make, tmp_path):
    edition = write(tmp_path, "theirs.md", base_text().replace("green lamp", "purple lantern"))
    report = make().verify(edition, IN_FORCE)
    assert {(each.get(f"{W}author"), each.get(f"{W}date")) for each in revisions(body(report))} == {("theirs.md", None)}
    assert page(report, {"modified": "worded otherwise"}).find_class("verb")[0].text == "Worded otherwise"


def test_tracked_changes_are_well_formed():
    document = body(report_of(OIL + "\nKeep it cool.", OIL.replace("Green\t2\n", "")))
    ids = [each.get(f"{W}id") for each in revisions(document)]
    assert len(set(ids)) == len(ids) > 2
    assert not document.xpath(".//w:del//w:t | .//w:delText[not(ancestor::w:del)]", namespaces=NS)


def test_tables_are_compared_by_cell():
    shown = page(report_of(OIL, OIL.replace("2", "5")))
    assert [cell.text_content() for cell in shown.find_class("inline")[0].xpath(".//td[ins and del]")] == ["25"]
    sides = shown.find_class("sides")[0]
    assert [side.xpath(".//tbody/tr[1]/td[1]")[0].text_content() for side in sides] == ["2", "5"]


def test_two_languages_stand_side_by_side():
    words = [["-", "A green lamp."], ["+", "Un farol rojo."]]
    report = report_of("", "", words=words, side_by_side=True, from_lang="en", lang="es")
    [change] = page(report).find_class("change")
    assert [(each.get("lang"), each.text_content()) for each in change.find_class("wording")] == [
        ("en", "A green lamp."),
        ("es", "Un farol rojo."),
    ]
    assert not change.xpath(".//ins | .//del")
    cells = body(report).findall(f"{W}tbl")[-1].findall(f"{W}tr")[-1].findall(f"{W}tc")
    assert ["".join(cell.itertext()) for cell in cells] == ["A green lamp.", "Un farol rojo."]


def test_both_formats_give_warnings_reach_and_standing():
    report = report_of("Oil.", "Oil.", pending=True, warnings=[{"kind": "unapplied", "message": "no such words"}])
    for text in (page(report).text_content(), "".join(body(report).itertext())):
        for words in ("Amended, but not applied", "no such words", "not an official text", f"held up to {SYMBOL}"):
            assert words in text


def test_an_empty_report_says_so():
    report = report_of("", "") | {"changes": [], "reach": None}
    assert "No difference." in page(report).text_content()
    assert "No difference." in "".join(body(report).itertext())


def test_the_page_loads_nothing(sample):
    text = render_report(sample.diff("", "1900-01-01", "2100-01-01"), {})
    shown = html.fromstring(text)
    targets = shown.xpath("//@href")
    assert targets and set(targets) <= {f"#{each}" for each in shown.xpath("//@id")}
    assert not shown.xpath("//script | //link | //@src")
    assert not re.search(r"url\(|@import|https?:", text)


def test_markup_stays_text():
    bad = '"><script>alert(1)</script><img src=x onerror=alert(1)>'
    warning = {"kind": bad, "message": bad}
    report = report_of(bad, f"{bad}\t{bad}", title=bad, regulation=bad, to=bad, by=[bad], lang=bad, warnings=[warning])
    report |= {"title": f"</title>{bad}", "from": bad, "to": f"{bad}.md"}
    shown = page(report, {"modified": bad})
    assert not shown.xpath("//script | //img | //@onerror")
    assert shown.findtext(".//h1") == report["title"]
    assert bad in resolved(report, "del")


def test_a_control_character_does_not_spoil_the_document():
    assert resolved(report_of("", "a\x01b") | {"title": "\x02"}, "del") == "a\ufffdb"


@pytest.mark.parametrize(
    "formula",
    [
        r"$\text{<script>alert(1)</script>}$",
        r"$\text{</math><img src=x onerror=alert(1)>}$",
        r"$\text{&#x3C;script&#x3E;}$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$\style{background:url(x)}{x}$",
        r'$\hspace{1" onclick="alert(1)}$',
        r"$\frac{<b>$",
        "$" + "{" * 900 + "x" + "}" * 900 + "$",
    ],
    ids=range(8),
)
def test_a_formula_carries_no_markup(formula):
    for node in html.fromstring(str(wording(formula))).iterdescendants():
        assert node.tag == "code" or node.tag.startswith("m")
        assert not {"href", "style", "src", "onclick", "onerror"} & set(node.attrib)
    assert linear(formula)


def test_formulas_are_set_or_else_shown_as_written():
    assert "<msub><mi>d</mi><mi>s</mi></msub><mo>≤</mo>" in mathml(r"$d_s \le 2$")
    assert mathml("$x^$") == '<code class="formula">$x^$</code>'
    assert linear("$d_s^2$") == [("", "d"), ("_", "s"), ("^", "2")]
    assert "".join(text for _, text in linear(r"$\frac{a+b}{2}c$")) == "((a + b)/2)c"
