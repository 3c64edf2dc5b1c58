"""Which terms a paragraph defines."""

import random

import pytest

from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.text.definitions import defined_terms, opens_definitions

ANYWHERE = [
    ("en", "Kite deck means the deck from which kites are flown.", ["Kite deck"]),
    ("en", "“Kite deck” is the deck from which kites are flown.", ["Kite deck"]),
    ("en", 'The words "kite" and "sail" include any towed wing.', ["kite", "sail"]),
    ("en", "Kite span ( $S_k$ ) means the width of a kite.", ["Kite span"]),
    ("en", "Kite release unit (KRU) means a cutter.", ["Kite release unit", "KRU"]),
    ("en", "“Tether”, in relation to a kite, means its line.", ["Tether"]),
    ("en", "Kite deck in a cargo ship means the top deck.", ["Kite deck"]),
    ("en", "Kites shall be stowed. For the purpose of this rule, a kite is a towed wing.", ["kite"]),
    ("en", "For the purpose of this part the term wing of a fixed kind means a sail.", ["wing of a fixed kind"]),
    ("en", "Tow line or line means a rope.", ["Tow line", "line"]),
    ("en", "Silk or other cloth means a fabric.", ["Silk or other cloth"]),
    ("en", 'The words ``span" and "chord" of a kite mean her two widths.', ["span", "chord"]),
    ("en", "26.*Kite deck *means the top deck.", ["Kite deck"]),
    ("es", "Se estibará. Por cometa de tiro se entiende toda ala remolcada.", ["cometa de tiro"]),
    ("es", "Se entiende por «cometa» el ala remolcada.", ["cometa"]),
    ("es", "A los efectos de la presente regla, por cometa se entenderá un ala.", ["cometa"]),
    ("pt", "«Pipa» significa uma asa rebocada.", ["Pipa"]),
    ("pt", "Por pipa de tração entende-se uma asa rebocada.", ["pipa de tração"]),
    ("zh", "风筝甲板系指放飞风筝的甲板。", ["风筝甲板"]),
    ("zh", "就本條而言，“風箏”和“翼傘”係指拖曳翼。", ["風箏", "翼傘"]),
]
IN_A_LIST = [
    ("en", "Kite deck is the top deck. Its edge is a rail.", ["Kite deck"]),
    ("en", '"K" class lines are those which float.', ['"K" class lines']),
    ("en", "2031 IS Code is the code on kites.", ["2031 IS Code"]),
    ("es", "Envergadura (e): la anchura de la cometa.", ["Envergadura"]),
    ("pt", "Convés de pipas é o convés mais alto.", ["Convés de pipas"]),
    ("zh", "翼展（“ $S$ ”）是風箏的寬度。", ["翼展"]),
]
NOWHERE = [
    ("en", "Efficient means shall be provided to cut the line."),
    ("en", "The line is cut by means of a knife."),
    ("en", "This means that the kite falls."),
    ("en", "Where the deck is stepped, the lower part counts."),
    ("en", "“Kite” does not include a flag."),
    ("en", 'The pull is:\n$P = k A$\n"Area" is the area of the kite.'),
    ("es", "Cuando la cubierta es escalonada se tomará la parte baja."),
    ("zh", "如果甲板是阶梯形的，应取较低部分。"),
]


@pytest.mark.parametrize(("lang", "text", "terms"), ANYWHERE)
def test_wording_that_defines_anywhere(lang, text, terms):
    assert defined_terms(text, lang) == defined_terms(text, lang, listed=True) == terms


@pytest.mark.parametrize(("lang", "text", "terms"), IN_A_LIST)
def test_wording_that_defines_only_in_a_list(lang, text, terms):
    assert (defined_terms(text, lang), defined_terms(text, lang, listed=True)) == ([], terms)


@pytest.mark.parametrize(("lang", "text"), NOWHERE)
def test_wording_that_defines_nothing(lang, text):
    assert defined_terms(text, lang) == defined_terms(text, lang, listed=True) == []


def test_what_opens_a_list():
    assert opens_definitions("General definitions", "", "en")
    assert opens_definitions("", "For the purpose of parts A, B and C, unless expressly provided otherwise:", "en")
    assert opens_definitions("", "除另有明文规定外，就本章而言：", "zh")
    assert not opens_definitions("Kites", "For the purpose of this rule, each kite shall:", "en")


def test_any_text_gives_terms_made_of_its_own_characters():
    chance = random.Random(16)
    pieces = [word for _, text, *_ in ANYWHERE + IN_A_LIST + NOWHERE for word in text.split()] + list("\n\t()“”$*")
    found = 0
    for _ in range(4000):
        text = " ".join(chance.choices(pieces, k=chance.randrange(12)))
        for term in defined_terms(text, chance.choice(LANGUAGES), chance.random() < 0.5):
            rest, found = iter(text), found + 1
            assert term and term == term.strip()
            assert all(character in rest for character in term.replace(" ", ""))
    assert found > 50
