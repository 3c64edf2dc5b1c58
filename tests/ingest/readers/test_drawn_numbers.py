"""Numbers and words that a web page's style sheet draws."""

import random
import subprocess
import sys

import pytest
from drafting import BASE_DAY, build, outline, write
from file_formats import texts

from inforce.corpus.model.errors import InforceError
from inforce.ingest.readers import limits

COUNTED = "p::before{counter-increment:n;content:counter(n)}"
TWO = "<p>Lamps.</p><p>Bells.</p>"
NESTED = "<ol><li>Show:<ol><li>red;<li>green.</ol><li>Ring.</ol>"


def shown(sheet, body):
    return "|".join(texts(f"<html><style>{sheet}</style><body>{body}</body></html>"))


@pytest.mark.parametrize(
    ("sheet", "body", "expected"),
    [
        ("body{counter-reset:n}" + COUNTED, TWO, "1 Lamps.|2 Bells."),
        (
            'body{counter-reset:n 3}p{counter-increment:n}p:before{content:"(" counter(n,lower-roman) ")\\a0"}',
            TWO,
            "(iv) Lamps.|(v) Bells.",
        ),
        (
            'ol{counter-reset:i;list-style:none}ol>li::before{counter-increment:i;content:counters(i,".") " "}',
            NESTED,
            "1 Show:|1.1 red;|1.2 green.|2 Ring.",
        ),
        (
            'ol{counter-reset:i}li{display:block;counter-increment:i}li::before{content:counters(i,".")}',
            "<ol><li><p>Show:</p></li><ol><li>red.</li></ol><li>Ring.</li></ol>",
            "1 Show:|1.1 red.|2 Ring.",
        ),
        ("ol ol{list-style:lower-alpha inside}", NESTED, "1. Show:|a. red;|b. green.|2. Ring."),
        ('li li::marker{content:"." counter(list-item) " "}', NESTED, "1. Show:|.1 red;|.2 green.|2. Ring."),
        (
            '@counter-style b{system:extends lower-alpha;prefix:"(";suffix:") "}ol>li>ol{list-style-type:b}',
            NESTED,
            "1. Show:|(a) red;|(b) green.|2. Ring.",
        ),
        ("ul{list-style-type:upper-roman}", "<ul><li>Lamps.<li>Bells.</ul>", "I. Lamps.|II. Bells."),
        ("ol{list-style-type:decimal}", "<ol type=a reversed><li>Lamps.<li>Bells.</ol>", "2. Lamps.|1. Bells."),
        ("", "<ol type=a start=27><li>Lamps.<li>Bells.</ol>", "aa. Lamps.|ab. Bells."),
        ("p{display:list-item;list-style-type:decimal}", TWO, "1. Lamps.|2. Bells."),
        ("[data-n]::before{content:attr(data-n)}", "<p data-n=2.1>Lamps.<p>Bells.", "2.1 Lamps.|Bells."),
        ('b::before{content:"("}b::after{content:") "}', "<p><b>a</b>Lamps.", "(a) Lamps."),
        (COUNTED + "p.plain::before{content:none}", "<p>Lamps.<p class=plain>Oil.<p>Bells.", "1 Lamps.|Oil.|2 Bells."),
        ("div p:not(:first-child)::before{counter-increment:n;content:counter(n)}", f"<div>{TWO}", "Lamps.|1 Bells."),
        (f"@media screen{{{COUNTED}}}@media print{{p::before{{content:'x'}}}}", TWO, "1 Lamps.|2 Bells."),
        ("p{counter-increment:n;&::before{content:counter(n) '; }'}}", "<p>Lamps.", "1; } Lamps."),
        ("div{counter-reset:n var(--from)}" + COUNTED, f"<div style='--from:6'>{TWO}", "7 Lamps.|8 Bells."),
        ("h6~p:nth-last-of-type(2)::before{content:'(a)'}", f"<h6></h6>{TWO}<div></div>", "(a) Lamps.|Bells."),
        (
            "p:not(*,b)::before{content:'(a)'}[id=A i]::before{content:'(b)'}",
            "<p>Lamps.<p id=a>Bells.",
            "Lamps.|(b) Bells.",
        ),
        (
            ".\\31 a:lang(en)::before{content:'(a)'}",
            "<p class=1a lang=en-GB>Lamps.<p class=1a>Bells.",
            "(a) Lamps.|Bells.",
        ),
        ("p::before{content:'(a)'!important}#b::before{content:'(b)'}", "<p id=b>Lamps.", "(a) Lamps."),
        ("", "<ol style='list-style:upper-roman'><li>Lamps.<li style='display:block'>Bells.</ol>", "I. Lamps.|Bells."),
        pytest.param("p{width:" + "9" * 5000 + "}" + COUNTED, TWO, "1 Lamps.|2 Bells.", id="a long number"),
        ("p::before{content:'(a\\d800)';\\d800:\\d800(1\\d800)}", "<p>Lamps.", "(a) Lamps."),
        (COUNTED, "<p>Lamps.<p hidden>Oil.<p><del>Wicks.</del><p>Bells.", "1 Lamps.|3 Bells."),
        (COUNTED, "<p>Lamps.<p style='counter-set:n 6'>Bells.", "1 Lamps.|7 Bells."),
        (
            "table{counter-reset:n}td:empty::before{counter-increment:n;content:counter(n)}",
            "<table><tr><td></td><td>Lamps are lit.<tr><td></td><td>Bells are rung.</table>",
            "1 Lamps are lit.|2 Bells are rung.",
        ),
    ],
)
def test_drawn_numbers_are_read(sheet, body, expected):
    assert shown(sheet, body) == expected


@pytest.mark.parametrize(
    "sheet",
    [
        'p::after{content:".";display:block;visibility:hidden}',
        'p::before{content:"\\f101"}p::after{content:" →"}',
        'p:hover::after{content:"Copy"}p::after{content:attr(title);opacity:0}',
        '@media (max-width:600px){p::before{content:"Text"}}',
        "p::-moz-thing{counter-increment:n calc(1)}h6 svg|a::before{content:counter(n)}p:is(a|){display:inline}",
        "b{};" + COUNTED,
        "h6:has(b)::before{content:counter(n,hebrew)}p:has(b){display:inline}",
    ],
)
def test_ornaments_and_rules_that_do_not_apply_add_nothing(sheet):
    assert shown(sheet, "<p title=Tip>Lamps.</p><p>Bells.</p>") == "Lamps.|Bells."


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("p:has(b)::before{content:counter(n)}", "the selector p:has"),
        *(
            (f"{selector}::before{{content:counter(n)}}", "the selector")
            for selector in (
                "p:new",
                "p:is(svg|a,p)",
                "p:not(:new)",
                "p:nth-child(+)",
                "p:lang()",
                "[*|a]",
                "p|",
                "p:nth-child(1 of p)",
            )
        ),
        ("p{" + "&,&,&,&{" * 6 + "counter-reset:n", "the selector .*&"),
        ("p::before{content:counter(n,hebrew)}", "the counter style hebrew"),
        ("p{counter-increment:n calc(1 + 1)}", "counter-increment: n calc"),
        (COUNTED + "p:last-child{display:none}", "a hidden element"),
    ],
)
def test_numbering_that_cannot_be_known_is_refused(sheet, cause):
    with pytest.raises(InforceError, match=f"{cause}.*print it to PDF"):
        shown(sheet, TWO)


def test_a_long_selector_on_a_deep_page_is_not_tried_by_every_path():
    assert shown("h6 " + "div " * 20 + COUNTED, "<h6></h6>" + "<div>" * 80 + TWO) == "Lamps.|Bells."


@pytest.mark.parametrize("opening", ["{", "a{", "(", "f(", ":not(", "var(--a,", "@media{"])
@pytest.mark.parametrize("place", ["p{}{{content:counter(n)}}", "p::before{{content:{}", "@media {}"])
def test_endless_nesting_leaves_the_words_or_is_refused(place, opening):
    try:
        assert shown(place.format(opening * 1500), TWO) == "Lamps.|Bells."
    except InforceError as error:
        assert "too deeply" in str(error)


def test_the_limit_on_css_leaves_out_embedded_files(monkeypatch):
    monkeypatch.setattr(limits, "STYLE_BYTES", 200)
    assert shown(f"@font-face{{src:url(data:font/woff;base64,{'A' * 400})}}{COUNTED}", TWO) == "1 Lamps.|2 Bells."
    with pytest.raises(InforceError, match="more CSS than the limit"):
        shown(COUNTED * 9, TWO)


def test_the_css_libraries_are_imported_only_when_needed():
    script = """import sys, inforce.ingest.readers
assert "tinycss2" not in sys.modules
from inforce.ingest.readers.html import read_html
assert "Lamps" in read_html("a.html", b"<p style='margin:0'>Lamps.") and "cssselect2" not in sys.modules"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_drawn_headings_and_numbers_give_addresses(tmp_path):
    sheet = """h2{counter-reset:r} h2::before{counter-increment:c;content:"CHAPTER " counter(c,upper-roman);display:block}
        h3{counter-increment:r;counter-reset:n} h3::before{content:"Regulation " counter(r) "\\A"}"""
    body = "<h2>Barges</h2><h3>Lamps</h3><p>A lamp is lit.<p>It is green.</p><h3>Bells</h3><p>A bell is rung."
    corpus = build(tmp_path, bases=[])
    corpus.ingest(write(tmp_path, "a.html", f"<html><style>{sheet}{COUNTED}</style>{body}"), base_on=BASE_DAY)
    assert outline(corpus.show("I", BASE_DAY)) == {
        "I": "Barges",
        "I/1": "Lamps",
        "I/1.1": "A lamp is lit.",
        "I/1.2": "It is green.",
        "I/2": "Bells",
        "I/2.1": "A bell is rung.",
    }


def test_any_style_sheet_leaves_the_words_or_is_refused():
    pieces = """{ } { } ; : , ( ) " ' \\ & > ~ * p li ol ::before ::marker :not( :nth-child( 2n [a=b] [ /* @media
        @counter-style content: counter( counters( attr( var(--a) n counter-reset: counter-increment: list-style:
        system: extends list-item display:list-item p{ li::before{content: ol{list-style: \\110000"""
    for seed in range(400):
        dice = random.Random(seed)
        try:
            text = shown(
                "".join(each + dice.choice(["", " "]) for each in dice.choices(pieces.split(), k=25)), TWO + NESTED
            )
        except InforceError as error:
            assert "style sheet" in str(error)
        else:
            assert all(word in text for word in ("Lamps.", "Bells.", "green.", "Ring."))
