"""Finding the documents in a file, and their particulars."""

import pytest
from drafting import ADOPTED, IN_FORCE, LATER, SYMBOL, blocks, changes, resolution

FIRST = "#### Regulation 1\n1 Paragraph 4 is deleted."
SECOND = "#### Regulation 2\n1 Paragraph 2.2 is deleted."
UNKNOWN = "INTERNATIONAL CONVENTION ON CANAL LOCKS"


@pytest.mark.parametrize("lang", ["en", "es", "zh", "pt"])
def test_particulars(make, lang):
    [held] = make(resolution("", lang=lang)).resolutions()
    expected = {"symbol": SYMBOL, "adopted": ADOPTED, "in_force": [IN_FORCE], "amends": "SOLAS", "languages": [lang]}
    assert {key: held[key] for key in expected} == expected


def test_several_resolutions_in_one_file(make):
    corpus = make(resolution(FIRST) + "\n" + resolution(SECOND, "MSC.902(71)"))
    assert [each["symbol"] for each in corpus.resolutions()] == [SYMBOL, "MSC.902(71)"]
    assert changes(corpus) == {"I/1.4": None, "I/2.2.2": None}


def test_versions_in_two_languages_are_one_resolution(make):
    corpus = make(resolution(FIRST) + "\n" + resolution("#### Regla 1\n1 Se suprime el párrafo 4.", lang="es"))
    assert [each["languages"] for each in corpus.resolutions()] == [["en", "es"]]
    assert len(corpus.explain(SYMBOL)) == 1


def test_a_national_act_is_listed_and_its_dates_are_ignored(make):
    act = blocks("# Marine Notice 77\nThe changes printed below shall enter into force on 3 March 2003.")
    corpus = make(act + "\n" + resolution(FIRST))
    assert [each["title"] for each in corpus.others() if each["kind"] == "act"] == ["Marine Notice 77"]
    assert corpus.resolutions()[0]["in_force"] == [IN_FORCE]


def test_guidance_is_kept_and_never_applied(make):
    corpus = make(blocks("# Hints for lamp keepers\n### CHAPTER I", FIRST))
    assert "guidance" in {each["kind"] for each in corpus.others()}
    assert (corpus.resolutions(), changes(corpus)) == ([], {})


@pytest.mark.parametrize(
    ("lang", "version"),
    [
        ("fr", f"# RÉSOLUTION {SYMBOL}\nLE COMITÉ DE LA LANTERNE,\nLe paragraphe 1 de la règle 1 est supprimé."),
        ("ru", f"# РЕЗОЛЮЦИЯ {SYMBOL}\nКОМИТЕТ ПО ФОНАРЯМ,\nПункт 1 правила 1 исключается."),
    ],
    ids=["fr", "ru"],
)
def test_a_foreign_version_is_kept_and_never_applied(make, lang, version):
    corpus = make(resolution(FIRST) + "\n" + blocks(version))
    assert [(each["languages"], each["other_languages"]) for each in corpus.resolutions()] == [(["en"], [lang])]
    assert changes(corpus) == {"I/1.4": None}


def test_each_annex_has_its_own_day(make):
    corpus = make(resolution([FIRST, SECOND], in_force=[LATER, IN_FORCE]))
    assert changes(corpus) == {"I/2.2.2": None}
    assert changes(corpus, on=LATER) == {"I/1.4": None, "I/2.2.2": None}


def test_another_instrument_leaves_this_one_alone(make):
    title = "PROTOCOL OF 1978 RELATING TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA"
    corpus = make(resolution(FIRST, title=title))
    assert corpus.resolutions()[0]["amends"] == "SOLAS-PROT-1978"
    assert changes(corpus, ref="SOLAS I") == {}
    assert corpus.show("SOLAS I/1.4", LATER)["status"] == "in-force"


def test_an_unknown_instrument_is_reported_until_it_is_declared(make):
    corpus = make(resolution(FIRST, title=UNKNOWN))
    assert changes(corpus) == {}
    assert any("corpus.toml" in each["message"] for each in corpus.check())
    (corpus.folder / "corpus.toml").write_text(f'format = 1\n[instruments]\nLOCKS = ["{UNKNOWN}"]\n')
    corpus.rebuild()
    assert corpus.resolutions()[0]["amends"] == "LOCKS"


def test_annexes_and_instruments_are_told_apart(real):
    held = {each["symbol"]: each for each in real.resolutions()}
    assert held["MSC.194(80)"]["in_force"] == ["2007-01-01", "2009-01-01"]
    assert [held[symbol]["amends"] for symbol in ("MSC.2(XLV)", "MSC.195(80)")] == ["SOLAS-PROT-1978", "ISM"]
