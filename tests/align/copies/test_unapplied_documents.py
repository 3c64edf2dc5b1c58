"""Documents that amend but cannot be applied: each is listed, warns on its targets, and takes a date from an editor."""

import pytest
from drafting import BEFORE, IN_FORCE, LATER, base_text, blocks, changes, resolution, walk, warnings, write

SOLAS = "INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA"
ES = "CONVENIO INTERNACIONAL PARA LA SEGURIDAD DE LA VIDA HUMANA EN EL MAR"
PT = "Convenção Internacional para a Salvaguarda da Vida Humana no Mar"
BODY = {
    "en": 'CHAPTER I\nRegulation 1\nParagraph 4 is replaced by the following:\n"4 Glass is kept whole."',
    "es": 'CAPÍTULO I\nRegla 1\nEl párrafo 4 se sustituye por el siguiente:\n"4 El cristal irá entero."',
    "pt": 'CAPÍTULO I\nRegra 1\nO parágrafo 4 é substituído pelo seguinte:\n"4 O vidro vai inteiro."',
    "zh": "第I章\n第1条\n第4款由下文替代：\n“4 灯罩应保持完好。”",
}
FRONTS = [
    (
        "en",
        f"PROTOCOL OF 2005 RELATING TO THE {SOLAS}\nARTICLE I\nIt shall not enter into force before 1 May 2006.\nANNEX",
    ),
    ("es", f"PROTOCOLO DE 2005 RELATIVO AL {ES}\nANEXO\nMODIFICACIONES Y ADICIONES AL ANEXO DEL {ES}"),
    ("zh", "国际海上人命安全公约2005年议定书\n附件\n国际海上人命安全公约附则的修改和增补"),
    ("pt", f"Decreto n.º 7/2005\nArtigo único\nSão aprovadas as emendas à {PT}, em anexo."),
    ("es", f"Real Decreto 7/2005\nSe publican las enmiendas al {ES}."),
    ("zh", "第7/2005号行政长官公告\n现公布国际海上人命安全公约的修正案。"),
    (
        "en",
        f"Resolution 1 of the Conference of Parties to the {SOLAS}, adopted on 3 March 2005.\nAmendments to the {SOLAS}",
    ),
    ("en", f"AMENDMENTS TO THE {SOLAS}"),
    ("en", resolution("", chapter="").replace("on 1 January 2010", "a year after their acceptance")),
]


def warned(corpus, lang="en", on=IN_FORCE):
    return {each["ref"] for each in walk(corpus.show("I", on, lang)) if warnings(each)}


@pytest.mark.parametrize(("lang", "front"), FRONTS)
def test_it_warns_until_it_is_given_a_date(make, tmp_path, lang, front):
    corpus = make(blocks(front, BODY[lang]), bases=[base_text(lang=lang)])
    assert changes(corpus, lang) == {}
    assert warnings(corpus.show("I/1.4", IN_FORCE, lang)) == {"unapplied"}
    assert warned(corpus, lang) <= {"I", "I/1", "I/1.4"}
    assert [each["in_force"] for each in corpus.resolutions()] == [[]]
    (entry,) = [each["correction"] for each in corpus.check() if each["correction"]]
    write(tmp_path / "corpus", "corrections.toml", entry)
    assert changes(corpus, lang) == {}
    write(tmp_path / "corpus", "corrections.toml", entry.replace("YYYY-MM-DD", IN_FORCE))
    assert set(changes(corpus, lang)) == {"I/1.4"}
    assert not warned(corpus, lang) | warned(corpus, lang, BEFORE)


def test_nothing_warns_before_the_adoption(make):
    assert not warned(make(blocks(FRONTS[-1][1], BODY["en"])), on="2008-05-15")


@pytest.mark.parametrize(
    "front",
    [
        f"DRAFT AMENDMENTS TO THE {SOLAS}",
        f"Notes for surveyors\nOne.\nTwo.\nThree.\nFour.\nTEXT OF AMENDMENTS TO THE {SOLAS}",
        "Marine Order 7\nThe Harbour Rules are changed as set out below.",
    ],
)
def test_what_only_reads_like_an_amendment_raises_no_warning(make, front):
    corpus = make(blocks(front, BODY["en"]))
    assert not warned(corpus)
    assert corpus.resolutions() == []


def test_a_decree_that_publishes_a_resolution_which_is_held_raises_no_warning(make):
    decree = blocks(f"Decreto n.º 7/2009\nSão aprovadas as emendas à {PT} da resolução MSC.901(70).", BODY["pt"])
    assert not warned(make(decree, resolution(BODY["en"], chapter="")))


def test_a_missing_annex_warns_where_the_preamble_points_until_a_copy_has_it(make, tmp_path):
    whole = resolution(BODY["en"], chapter="").replace(
        "the changes annexed", "the amendments to regulation I/1 annexed"
    )
    corpus = make(whole.partition("## ANNEX")[0])
    assert warnings(corpus.show("I/1", IN_FORCE)) == {"unapplied"}
    assert not warnings(corpus.show("I/2", IN_FORCE))
    assert not warned(corpus, on=BEFORE)
    corpus.ingest(write(tmp_path, "whole.md", whole))
    assert not warned(corpus)


def test_a_second_annex_that_is_missing_is_reported(make):
    text = resolution([BODY["en"], BODY["en"]], in_force=[IN_FORCE, LATER], chapter="").partition("## ANNEX 2")[0]
    corpus = make(text)
    assert not warned(corpus)
    assert "annex 2 of MSC.901(70) is not held" in corpus.show("I/2", LATER)["warnings"][0]["message"]


@pytest.mark.parametrize("lang", BODY)
def test_an_amending_text_given_as_a_base_is_not_served_as_law(make, lang):
    corpus = make(bases=[resolution(BODY[lang], lang=lang, chapter="")])
    texts = [each["text"] for each in walk(corpus.show("I/1", IN_FORCE, lang)) if each["text"]]
    assert texts == [BODY[lang].rpartition("4 ")[2][:-1]]


def test_an_instruction_inside_a_base_text_warns(make):
    corpus = make(bases=[base_text() + '\nRegulation 4\n\nOars\n\nThe word "dry" is replaced by "wet".\n'])
    assert warnings(corpus.show("I/4", IN_FORCE)) == {"unapplied"}


def test_a_rule_that_rewords_another_for_some_ships_is_law(make):
    rule = blocks(
        "Regulation 4\nOars\n1 Oars are dry.\n2 On new barges:", '.1 in paragraph 1, "dry" is replaced by "wet".'
    )
    assert not warned(make(bases=[f"{base_text()}\n{rule}"]))
