"""Symbol fonts, exponents, struck-out words and dollar signs mean the same in every format."""

import random

import pytest
from file_formats import run, texts, word

from inforce.corpus.text.formulas import FORMULA
from inforce.ingest.readers.docx import read_docx
from inforce.ingest.readers.ledger import recording
from inforce.ingest.readers.scripts import script
from inforce.ingest.readers.symbol_fonts import signs
from inforce.site.markup.rendering import wording


def styled(text, properties):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def in_each_format(before, text, properties, opening, closing):
    tagged = f"{before}{opening}{text}{closing}"
    return texts(word(f"<p>{run(before)}{styled(text, properties)}</p>")), texts(f"<html><p>{tagged}"), texts(tagged)


@pytest.mark.parametrize(
    ("before", "text", "expected"),
    [
        ("3", "0.75", "3$^{0.75}$"),
        ("10", "−4", "10⁻⁴"),
        ("2", "n+1", "2ⁿ⁺¹"),
        ("k", "0,5", "k$^{0,5}$"),
        ("L", "2/3", "L$^{2/3}$"),
        ("10", "α", "10$^{α}$"),
        ("10", "N", "10$^{N}$"),
        ("the 1", "st", "the 1st"),
        ("a radar", "2, 3", "a radar², ³"),
    ],
)
def test_exponents(before, text, expected):
    assert in_each_format(before, text, '<vertAlign val="superscript"/>', "<sup>", "</sup>") == ([expected],) * 3


@pytest.mark.parametrize(("text", "expected"), [("1.5", "V$_{1.5}$"), ("i+1", "Vᵢ₊₁"), ("2a", "V₂ₐ"), ("max", "Vmax")])
def test_indices(text, expected):
    assert in_each_format("V", text, '<vertAlign val="subscript"/>', "<sub>", "</sub>") == ([expected],) * 3


def test_no_script_lengthens_the_number_before_it():
    chance = random.Random(1)
    for _ in range(2000):
        text = chance.choice("0123456789") + "".join(chance.choices("019.,/-−+xQβ% ", k=chance.randrange(5)))
        written = script(text, chance.random() < 0.5, "by 2")
        assert not any(sign.isdecimal() for sign in FORMULA.sub("", f"2{written}")[1:]), text


def test_symbol_font():
    found = in_each_format("Gap ", "£ m", '<rFonts ascii="Symbol" hAnsi="Symbol"/>', '<font face="Symbol">', "</font>")
    assert found == (["Gap ≤ μ"],) * 3
    assert signs("\uf068 ≥", "ABCDEF+SymbolMT") == "η ≥"
    assert signs("m", "Segoe UI Symbol") == "m"


def test_fonts_and_strikes_come_through_styles():
    styles = (
        '<style styleId="Greek"><rPr><rFonts ascii="Symbol"/></rPr></style>'
        '<style styleId="Unit"><basedOn val="Greek"/></style><style styleId="Old"><rPr><dstrike/></rPr></style>'
    )
    runs = styled("m", '<rStyle val="Unit"/>') + styled("9", '<rStyle val="Old"/>')
    runs += styled("m", '<rStyle val="Old"/><dstrike val="0"/>')
    runs += '<r><sym font="Wingdings" char="F0FC"/><sym font="Wingdings" char="F04E"/></r>'
    assert texts(word(f"<p>{runs}</p>", styles=styles)) == ["μm✓⟦figure⟧"]
    sheet = "<style>span.g{font-family:'Symbol'}"
    sheet += " .x, .y {text-decoration: underline line-through} @media print{b{vertical-align:super}}</style>"
    assert texts(f"<html>{sheet}<p><span class=g><i>m</i></span><i class=y>9</i>m <b>2</b>") == ["μm 2"]


def test_struck_out_words_are_set_aside():
    assert in_each_format("Carry 4", "7", "<strike/>", "<s>", "</s>") == (["Carry 4"],) * 3
    assert texts("Carry ~~seven old\nred~~ four oars.") == ["Carry four oars."]
    with recording() as entries:
        read_docx("a", word(f"<p>{styled('7', '<strike/>')}<del><r><delText>8</delText></r></del></p>"))
    assert [(each.text, each.reason) for each in entries] == [("7", "struck-out text"), ("8", "tracked deletion")]


def test_a_struck_out_item_leaves_no_number():
    assert texts("<html><ol><li>Oars<li><s>Sails</s><li>Flares</ol><p>End") == ["1. Oars", "3. Flares", "End"]


@pytest.mark.parametrize(
    "text",
    [
        "Pay US$ 40 by day and US$ 70 by night.",
        "Pay $40 or $70.",
        "Pay $40-$70.",
        "Multa de R$40,00 a R$70,00.",
        "De 40$ a 70$.",
        "罚款$40或$70。",
    ],
)
def test_dollar_amounts_are_no_formulas(text):
    assert texts(word(f"<p>{run(text)}</p>")) == texts(f"<html><p>{text}") == texts(text) == [text]
    assert wording(text) == f"<p>{text}</p>"


def test_per_cent_starts_no_comment():
    assert "<mn>41</mn>" in wording("$s=5%+41$")
