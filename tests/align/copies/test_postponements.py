"""A resolution that moves the day on which another enters into force."""

import pytest
from drafting import IN_FORCE, LATER, SYMBOL, base_text, blocks, changes, resolution, warnings

TWO = 'Regulation 1\n1 In paragraph 1, "green" is replaced by "red".\nRegulation 2\n2 In paragraph 1, "brass" is replaced by "steel".'
AMENDMENT = {
    "en": "Regulation 1\n1 Paragraph 4 is deleted.",
    "es": "Regla 1\n1 Se suprime el párrafo 4.",
    "pt": "Regra 1\n1 O parágrafo 4 é suprimido.",
    "zh": "第1条\n1 删除第4款。",
}
HEAD = {
    "en": "RESOLUTION MSC.902(71)\n(adopted on 5 May 2009)\nTHE TRIAL COMMITTEE,",
    "es": "RESOLUCIÓN MSC.902(71)\n(adoptada el 5 de mayo de 2009)\nEL COMITÉ DE ENSAYOS,",
    "pt": "RESOLUÇÃO MSC.902(71)\n(adotada em 5 de maio de 2009)\nO COMITÉ DE ENSAIOS,",
    "zh": "第MSC.902(71)号决议\n(2009年5月5日通过)\n试验安全委员会，",
}
DECISIONS = [
    ("en", f"1 DECIDES that the amendments adopted by resolution {SYMBOL} shall enter into force on 1 July 2012."),
    (
        "en",
        f"RECALLING resolution {SYMBOL},\nAGREES to postpone their entry into force from 1 January 2010 to 1 July 2012.",
    ),
    (
        "es",
        f"1 DECIDE aplazar hasta el 1 de julio de 2012 la entrada en vigor de la resolución {SYMBOL}, de 16 de mayo de 2008.",
    ),
    ("pt", f"1 DECIDE adiar para 1 de julho de 2012 a entrada em vigor das emendas adotadas pela resolução {SYMBOL}."),
    ("zh", f"1 决定将第{SYMBOL}号决议通过的修正案的生效日期由2010年1月1日推迟至2012年7月1日。"),
]


def deciding(words):
    return blocks(HEAD["en"], f"1 DECIDES {words}")


@pytest.mark.parametrize(("lang", "decision"), DECISIONS)
def test_the_amendments_wait_for_the_new_day(make, lang, decision):
    corpus = make(resolution(AMENDMENT[lang], lang=lang), blocks(HEAD[lang], decision), bases=[base_text(lang=lang)])
    assert changes(corpus, lang) == {}
    assert not warnings(corpus.show("I/1.4", IN_FORCE, lang))
    assert changes(corpus, lang, on=LATER) == {"I/1.4": None}
    assert corpus.resolutions()[0]["in_force"] == [LATER]


def test_only_the_regulation_named_is_postponed(make):
    words = f"to defer to 1 July 2012 the entry into force of the amendments to regulation I/2 in resolution {SYMBOL}."
    corpus = make(resolution(TWO), deciding(words))
    assert set(changes(corpus)) == {"I/1.1"}
    assert set(changes(corpus, on=LATER)) == {"I/1.1", "I/2.1"}


def test_a_second_postponement_follows_the_first(make):
    again = deciding(f"that resolution {SYMBOL} shall enter into force on 1 July 2014 instead of 1 July 2012.")
    again = again.replace("902(71)", "903(72)").replace("2009", "2011")
    corpus = make(again, resolution(TWO), blocks(HEAD["en"], DECISIONS[0][1]))
    assert corpus.resolutions()[0]["in_force"] == ["2014-07-01"]


@pytest.mark.parametrize(
    "words",
    [
        f"to suspend the entry into force of resolution {SYMBOL} until further notice.",
        f"that, for cargo ships, resolution {SYMBOL} shall enter into force on 1 July 2012.",
        f"to revoke resolution {SYMBOL}.",
    ],
)
def test_a_decision_with_no_single_new_day_warns(make, words):
    corpus = make(resolution(TWO), deciding(words))
    assert warnings(corpus.show("I/1.1", IN_FORCE)) == {"unapplied"}
    assert not warnings(corpus.show("I/1.2", IN_FORCE))


def test_an_amendment_that_cites_another_beside_its_own_day_moves_nothing(make):
    beside = f"3 NOTES that these changes enter into force on 1 July 2012, after those of resolution {SYMBOL};"
    second = resolution(AMENDMENT["en"], "MSC.902(71)", "2009-05-05", LATER, operative=beside)
    assert [each["in_force"] for each in make(resolution(TWO), second).resolutions()] == [[IN_FORCE], [LATER]]
