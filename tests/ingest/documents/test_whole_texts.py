"""Whole instruments as base texts: every provision at its address, and nothing else among them."""

import random

import pytest
from drafting import resolution

from inforce.cli import Corpus
from inforce.corpus.model.errors import InforceError
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

DAY = "2000-01-01"
MARPOL = "International Convention for the Prevention of Pollution from Ships, 1973"
ARTICLES = (
    "The Parties to the Convention,|Wishing to keep their harbours tidy,|Have agreed as follows:|"
    "Article 1|Purpose|(1). Each Party shall sweep the quays of its harbours.|Article 2|Languages|"
    "The Convention is written in a single copy.|IN WITNESS WHEREOF the undersigned have signed it.|DONE AT LONDON."
)
DUTCH = (
    "#### Verdrag inzake nette havens|### Artikel 1|#### Doel|"
    "Elke Partij veegt iedere ochtend zorgvuldig de kaden van haar havens, tenzij het die dag regent of stormt."
)
FRENCH = (
    "Article 1|Objet|Chaque Partie balaie tous les matins avec soin ses quais, sauf quand il pleut ou qu'il vente fort."
)


def printed(text):
    return text.replace("|", "\n\n") + "\n"


@pytest.fixture
def load(tmp_path):
    corpus = Corpus(tmp_path / "corpus")

    def load(text, settings="", **options):
        if settings:
            corpus.folder.mkdir()
            (corpus.folder / "corpus.toml").write_text(f"format = 1\n{settings}")
        (path := tmp_path / "base.md").write_text(printed(text), "utf-8")
        corpus.ingest(path, base_on=DAY, **options)
        return corpus

    yield load
    corpus.close()


def nodes(answer):
    yield answer
    for child in answer.get("children") or ():
        yield from nodes(child)


def words(corpus, ref, lang="en"):
    answer = corpus.show(ref, on=DAY, lang=lang)
    assert not [warning for each in nodes(answer) for warning in each["warnings"]]
    return " ".join(filter(None, (each.get(name) for each in nodes(answer) for name in ("heading", "text", "closing"))))


SHAPES = {
    "annexes": (
        "en",
        f"<meta charset='utf-8' />|#### {MARPOL}|{ARTICLES}|### Protocol I|#### Reports|### Article I|A spill shall be reported.|"
        "### Annex I|#### Oil|### CHAPTER 1|#### GENERAL|### PART A|#### LAMPS|### Regulation 1|#### Lamps|1.|"
        ".1.wet wicks shall be dried; and|.2.dry wicks shall be cut.|2.1Lamps shall be lit.|2.2Oil shall be kept.|"
        "### Appendix I|#### Form of Lamp Certificate|1 Name of ship|Regulation 1|### Annex II|#### Smoke|### Regulation 1|"
        f"#### Limits|1. The limit is:|.1. 17.0 g in the day; and|.2. 9.8 g at night.|{DUTCH}",
        {
            "Preamble": "The Parties to the Convention,\nWishing to keep their harbours tidy,\nHave agreed as follows:",
            "Article 1(1)": "Each Party shall sweep the quays of its harbours.",
            "Article 2": "Languages The Convention is written in a single copy.",
            "Protocol I Article I": "A spill shall be reported.",
            "I/1.1.2": "dry wicks shall be cut.",
            "I/1.2.2": "Oil shall be kept.",
            "I/Appendix I": "Form of Lamp Certificate 1 Name of ship\nRegulation 1",
            "II/1.1.2": "9.8 g at night.",
        },
    ),
    "numbers that run through the annexes": (
        "en",
        "International Convention on Load Lines, 1966|ANNEX I|Marks|CHAPTER I|General|Regulation 1|Paint|Marks shall be white.|"
        "ANNEX II|Zones|Regulation 2|Winter|Winter starts in the north.|ANNEX III|Certificates|Name of ship|"
        "### Protocol of 1988 relating to the Convention|Article I|Duty|The Parties shall repaint.",
        {
            "II/2": "Winter Winter starts in the north.",
            "Annex III": "Certificates Name of ship",
            "Protocol 1988 Article I": "Duty The Parties shall repaint.",
        },
    ),
    "one annex that holds the chapters": (
        "en",
        f"STCW Convention|{ARTICLES}|### Annex|### CHAPTER I|#### General|### Regulation I/1|#### Cooks|A cook shall wash.|"
        "### CHAPTER V|#### Tankers|### Regulation V/1-1|#### Oil|An oiler shall train.|### Regulation V/1-2|#### Gas|"
        "A fitter shall train.|### CHAPTER I|#### Standards|### Section A-I/1|Soap is used.",
        {"I/1": "Cooks A cook shall wash.", "V/1-1": "Oil An oiler shall train.", "V/1-2": "Gas A fitter shall train."},
    ),
    "lettered": (
        "en",
        f"BWM Convention|{ARTICLES}|ANNEX|Regulations on rinsing|SECTION A - GENERAL|Regulation A-1|Scope|1 It binds barges.|"
        "SECTION B - PLANS|Regulation B–1|Plan|1 A barge shall have a plan.|APPENDIX I|FORM OF RINSING CERTIFICATE|Name of barge",
        {"B-1.1": "A barge shall have a plan.", "Appendix I": "FORM OF RINSING CERTIFICATE Name of barge"},
    ),
    "appendices of a chapter and of the whole": (
        "en",
        "CHAPTER V|Navigation|Regulation 1|Horns|Horns shall be loud.|APPENDIX TO CHAPTER V|RULES FOR THE FOG WATCH|1 Fog is grey.|"
        "CHAPTER VI|Cargo|Regulation 1|Hay|Hay shall be dry.|APPENDIX|CERTIFICATES|FORM OF EXEMPTION CERTIFICATE|Name of ship",
        {
            "V/1": "Horns Horns shall be loud.",
            "V/Appendix.1": "Fog is grey.",
            "VI/1": "Hay Hay shall be dry.",
            "Appendix/exemption": "FORM OF EXEMPTION CERTIFICATE\nName of ship",
        },
    ),
    "a scan's B for 8": (
        "en",
        "CHAPTER V|Navigation|Regulation 8|Horns|Horns shall be loud.|Regulation B-1|Bells|Bells shall ring.",
        {"V/8-1": "Bells Bells shall ring."},
    ),
    "contents": (
        "en",
        f"{MARPOL}|Contents|Annex I Oil|Regulation 1 Lamps|Regulation 2 Wicks|Annex I|Oil|Regulation 1|Lamps|Lamps shall be lit.|"
        "Regulation 2|Wicks|Wicks shall be cut.",
        {"I": "Oil Lamps Lamps shall be lit. Wicks Wicks shall be cut."},
    ),
    "rules in English": (
        "en",
        "COLREG|PART A|GENERAL|Rule 1|Swans|a. A punt shall give way.|b.\n(i) A swan may hiss.\n(ii) A swan may bite.|"
        "### ANNEX I|#### LIGHTS|### 1|#### Definition|A light is a lamp.|### 2|#### Height|a. It shall be high.|b. It shall be seen.",
        {
            "Rule 1(b)(ii)": "A swan may bite.",
            "Annex I.1": "Definition A light is a lamp.",
            "Annex I.2(b)": "It shall be seen.",
        },
    ),
    "rules in Spanish": (
        "es",
        "Reglamento internacional para prevenir los abordajes, 1972|Artículo I|Obligaciones|Las Partes cumplirán las reglas.|"
        "EN FE DE LO CUAL firman.|PARTE A|GENERALIDADES|Regla 1|Cisnes|a) Toda barca cederá el paso.|ANEXO I|Luces|1. La luz irá alta.",
        {
            "Article I": "Obligaciones Las Partes cumplirán las reglas.",
            "Rule 1(a)": "Toda barca cederá el paso.",
            "Annex I.1": "La luz irá alta.",
        },
    ),
    "annexes in Portuguese": (
        "pt",
        "Convenção MARPOL|Artigo 1.º|Objecto|As Partes varrem os cais.|ANEXO I|Óleo|CAPÍTULO 1|Geral|Regra 1|Lâmpadas|"
        "1 A lâmpada deve estar acesa.|Apêndice I|Lista de óleos|1 Azeite.",
        {
            "Article 1": "Objecto As Partes varrem os cais.",
            "I/1.1": "A lâmpada deve estar acesa.",
            "I/Appendix I.1": "Azeite.",
        },
    ),
    "annexes in Chinese": (
        "zh",
        "国际防止船舶造成污染公约|第一条 宗旨|各缔约国应清扫码头。|第二条 文字|本公约正本一份。|议定书I|报告|第一条 义务|"
        "船长应报告溢油。|"
        "附则I|防止油污规则|第1章 总则|第1条 油灯|1 油灯应点亮。|"
        "附录I|油类清单|1 灯油。|附则II|防止烟尘规则|第1条 烟囱|1 烟囱应清扫。",
        {
            "Article 2": "文字 本公约正本一份。",
            "Protocol I Article I": "义务 船长应报告溢油。",
            "I/1.1": "油灯应点亮。",
            "I/Appendix I.1": "灯油。",
            "II/1.1": "烟囱应清扫。",
        },
    ),
    "rules in Chinese": (
        "zh",
        "1972年国际海上避碰规则|第一章 总则|第一条 适用范围|本规则适用于小船。|"
        "第二章 驾驶|第二条 天鹅|小船应给天鹅让路。|附录一|号灯的位置|1 号灯应高悬。",
        {"Rule 2": "天鹅 小船应给天鹅让路。", "Annex I.1": "号灯应高悬。"},
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_each_provision_stands_at_its_address(load, shape):
    lang, text, expected = SHAPES[shape]
    corpus = load(text)
    assert {ref: words(corpus, ref, lang) for ref in expected} == expected


@pytest.mark.parametrize("translation", [DUTCH, FRENCH])
def test_what_is_no_provision_is_kept_in_the_document(translation):
    text = printed(
        f"{MARPOL}|{ARTICLES}|Annex I|Oil|Regulation 1|Lamps|The lamps of a ship shall be lit.|{translation}"
    )
    [document] = read_source(Source("base.md", text.encode(), base_on=DAY), KNOWN)
    kept = [each.text for each in document.passages()]
    assert {"DONE AT LONDON.", translation.rpartition("|")[2]} <= set(kept)
    assert not any(word in repr(list(document.instructions())) for word in ("WITNESS", "Partij", "Verdrag", "Objet"))


def test_a_second_applied_language_is_that_languages_text(load):
    corpus = load(
        f"{MARPOL}|Annex I|Oil|Regulation 1|Lamps|1 The lamps of the ship shall be lit in the evening and in the night.|"
        "Anexo I|Aceite|Regla 1|Faroles|1 Los faroles del buque se encenderán por la tarde y en las noches con el aceite."
    )
    assert words(corpus, "I/1").endswith("in the night.")
    assert words(corpus, "I/1", "es").startswith("Faroles Los faroles")


def test_an_unknown_title_is_not_taken_for_solas(load):
    with pytest.raises(InforceError, match="Convention on Canal Locks.*--instrument"):
        load("International Convention on Canal Locks|CHAPTER I|Gates|Regulation 1|Hinges|Hinges shall be oiled.")


def test_a_declared_scheme_decides_where_the_headings_cannot(load):
    settings = '[instruments.PUNTS]\ntitles = ["Convenio sobre barcas"]\naddressed_by = "rule"\n'
    corpus = load("Convenio sobre barcas|Regla 1|Cisnes|Toda barca cederá el paso.", settings)
    assert corpus.show("PUNTS Rule 1", on=DAY, lang="es")["ref"] == "Rule 1"


@pytest.mark.parametrize(("entry", "named"), [('addressed_by = "book"', "book"), ('title = "Punts"', "'title'")])
def test_a_wrong_declaration_is_named(load, entry, named):
    with pytest.raises(InforceError, match=named):
        load("Rule 1|Swans|A punt shall give way.", f"[instruments.PUNTS]\n{entry}\n")


@pytest.mark.parametrize("seed", range(12))
def test_two_texts_that_claim_one_address_are_both_kept(load, seed):
    chance = random.Random(seed)
    cargoes = ["hay", "timber", "molasses", "anvils", "geese", "porcelain"]
    numbers = [1, 2, 3, 4, 5]
    twice = chance.choice(numbers)
    lines = [
        f"Regulation {n}|Stowage|A ship shall stow {cargo} below."
        for n, cargo in zip([*numbers, twice], cargoes, strict=True)
    ]
    lines.insert(5, chance.choice(["", "CHAPTER 2|More", "PART B|More", "Annex I|Oil"]))
    corpus = load(f"{MARPOL}|Annex I|Oil|CHAPTER 1|General|" + "|".join(filter(None, lines)))
    whole = list(nodes(corpus.show("I", on=DAY)))
    assert all(any(cargo in (each.get("text") or "") for each in whole) for cargo in cargoes)
    warned = [n for n in numbers if "conflict" in [each["kind"] for each in corpus.show(f"I/{n}", on=DAY)["warnings"]]]
    assert warned == [twice]


def test_a_chapter_of_an_annex_does_not_pass_for_the_annex(load):
    text = f"{MARPOL}|CHAPTER 3|Limits|Regulation 14|Whistles|1 A whistle shall be brief."
    with pytest.raises(InforceError, match="which annex"):
        load(text)
    assert words(load(text, chapter="VI"), "VI/14.1") == "A whistle shall be brief."


def test_a_list_of_names_is_no_translation(load):
    names = (
        "Blending stocks roofers flux straight run residue casinghead natural automotive aviation kerosene turbo fuel"
    )
    corpus = load(
        f"{MARPOL}|Annex I|Oil|Regulation 1|Lamps|The lamps of a ship shall be lit.|Appendix I|Oils|Group 1|{names}"
    )
    assert names in words(corpus, "I/Appendix I")


def test_a_list_of_parts_stays_in_its_regulation(load):
    corpus = load(
        "CHAPTER I|Beds|Regulation 1|Scope|This chapter has two parts:|Part A - Bunks|Part B - Hammocks|Old ships need none.|"
        "Regulation 2|Terms|A bed is flat.|PART A|BUNKS|Regulation 3|Size|A bunk is long.|PART B|HAMMOCKS|Regulation 4|Rope|It is new."
    )
    assert words(corpus, "I/1").endswith("Part B - Hammocks\nOld ships need none.")


def test_a_scans_b_is_an_8_in_the_amendments_to_a_chapter():
    annex = 'CHAPTER II-1|Regulation B-1|Horns|1 Regulation 8-1 is replaced by the following:|"Regulation B-1|Horns|1 A horn is loud."'
    [document] = read_source(Source("scan.md", resolution(printed(annex)).encode()), KNOWN)
    [[operation]] = (each.operations for each in document.instructions())
    assert (str(operation.target), operation.content[0].path) == ("II-1/8-1", ("8-1",))
