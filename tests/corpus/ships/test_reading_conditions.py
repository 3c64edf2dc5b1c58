"""Words become typed predicates, and no word that narrows is dropped."""

import random

import pytest

from inforce.corpus.ships.conditions import Limit, NoContract, Not, OfType, all_of, any_of, evaluate, unread
from inforce.corpus.ships.reading import read_due, read_scope, relieves
from inforce.corpus.ships.ship import Ship

CARGO, PASSENGER, TANKER = map(OfType, ["cargo", "passenger", "tanker"])
BIG, NEW = Limit("gt", ">=", 3000), Limit("keel", ">=", "2004-07-01")
SCOPES = {
    all_of([CARGO, BIG, NEW]): {
        "en": "Cargo ships of 3,000 gross tonnage and upwards constructed on or after I July 2004 shall carry a log.",
        "es": "Los buques de carga de arqueo bruto igual o superior a 3 000 construidos el 1 de julio de 2004 o"
        " posteriormente llevarán un diario.",
        "pt": "Os navios de carga de arqueação bruta igual ou superior a 3000 construídos em ou após 1 de Julho de 2004"
        " devem ter um diário.",
        "zh": "3000总吨及以上的2004年7月1日或以后建造的货船应备有日志。",
    },
    all_of([CARGO, Not(TANKER), BIG]): {
        "en": "Cargo ships, other than tankers, of 3,000 gross tonnage and upwards",
        "es": "Los buques de carga, que no sean buques tanque, de arqueo bruto igual o superior a 3 000",
        "pt": "Os navios de carga, exceto navios-tanque, de arqueação bruta igual ou superior a 3000",
    },
    all_of([CARGO, Not(TANKER)]): {"zh": "除液货船外的货船应备有日志。"},
    all_of([PASSENGER, Limit("passengers", "<=", 36)]): {
        "en": "Doors in passenger ships carrying not more than 36 passengers shall be marked.",
        "es": "Las puertas de los buques de pasaje que no transporten más de 36 pasajeros estarán marcadas.",
        "pt": "Nos navios de passageiros que não transportem mais de 36 passageiros, as portas devem ser marcadas.",
        "zh": "載客不超過36人的客船的門應有標誌。",
    },
    all_of([NoContract(), NEW]): {
        "en": "in the absence of a building contract, the keels of which are laid on or after 1 July 2004; or",
        "es": "en ausencia de un contrato de construcción, cuya quilla se coloque el 1 de julio de 2004 o posteriormente; o",
        "pt": "na ausência de contrato de construção, cuja quilha seja assente em ou após 1 de Julho de 2004; ou",
        "zh": "如无建造合同，在2004年7月1日或以后安放龙骨；或",
    },
    any_of([PASSENGER, all_of([CARGO, BIG])]): {
        "en": "This part applies to passenger ships and cargo ships of 3,000 gross tonnage and upwards."
    },
    all_of([CARGO, Limit("keel", "<", "2004-07-01")]): {
        "en": "cargo ships constructed before 1 July 2004, not later than 1 May 2009.",
        "es": "La Administración se cerciorará de que los buques de carga construidos antes del 1 de julio de 2004:",
    },
    NEW: {"en": "on or after 1 July 2004 shall carry a log;"},
    any_of([CARGO, PASSENGER]): {"en": "Part A shall apply to cargo ships and part B shall apply to passenger ships."},
    TANKER: {"en": "Tankers fitted with a boiler shall carry a log."},
    None: {"en": "The log shall be kept on board the ship.", "es": "El diario se guardará a bordo del buque."},
}


@pytest.mark.parametrize(("scope", "lang"), [(scope, lang) for scope, texts in SCOPES.items() for lang in texts])
def test_scope(scope, lang):
    assert read_scope(SCOPES[scope][lang], lang) == scope


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en", "Ships constructed before 1 July 2004 shall comply by the first survey after 1 May 2009."),
        ("es", "Los buques construidos antes del 1 de julio de 2004 cumplirán a más tardar el 1 de mayo de 2009."),
        ("pt", "Os navios construídos antes de 1 de Julho de 2004 devem cumprir o mais tardar em 1 de Maio de 2009."),
        ("zh", "2004年7月1日前建造的船舶应在不晚于2009年5月1日符合要求。"),
    ],
)
def test_phase_in(lang, text):
    assert (read_scope(text, lang), read_due(text, lang)) == (Limit("keel", "<", "2004-07-01"), "2009-05-01")


def test_voyages_are_international():
    ship = Ship("cargo", "2013-01-01")
    assert evaluate(read_scope("Cargo ships engaged on international voyages shall report.", "en"), ship).holds is True
    assert (
        evaluate(read_scope("Cargo ships not engaged on international voyages shall report.", "en"), ship).holds
        is False
    )


def test_relief():
    assert relieves("Tankers need not carry a log.", "en")
    assert not relieves("Tankers shall carry a log.", "en")


def test_delivery_follows_the_keel():
    late = Limit("delivered", ">=", "2012-07-01")
    assert evaluate(late, Ship("cargo", "2013-01-01")).holds
    assert evaluate(late, Ship("cargo", "2011-01-01")) == (None, ("delivered",))


def test_no_word_is_dropped():
    chance = random.Random(1)
    words = ["cargo ships", "of", "3,000", "gross tonnage", "and upwards", "constructed", "on or after", "1 July 2004"]
    for _ in range(100):
        at, word = chance.randrange(len(words) + 1), chance.choice(["nuclear", "not", "unmanned", "wooden", "without"])
        text = " ".join([*words[:at], word, *words[at:], "shall carry a log."])
        assert unread(read_scope(text, "en")), text
