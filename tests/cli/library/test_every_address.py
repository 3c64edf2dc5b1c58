"""Articles, rules, annexes and appendices answer in every command and on the site."""

from urllib.parse import unquote, urlsplit

import pytest
from drafting import BASE_DAY, IN_FORCE, SYMBOL, blocks, build, resolution, walk, warnings, words, write
from lxml import html

from inforce.cli import InforceError
from inforce.cli.terminal.provision_text import as_text

POLLUTION = "INTERNATIONAL CONVENTION FOR THE PREVENTION OF POLLUTION FROM SHIPS"
COLLISIONS = "CONVENTION ON THE INTERNATIONAL REGULATIONS FOR PREVENTING COLLISIONS AT SEA"
BY_ANNEX = f"""
    # {POLLUTION}
    ## Article 1
    ### Duty
    (1) Each Party shall keep its ponds clean.
    (2) It shall report spills under Protocol I.
    ## Article 2
    ### Fines
    A breach of regulation 2 of Annex I shall be fined.
    ## PROTOCOL I
    ## Article I
    ### Reports
    The master shall report as Article 1 of the Convention requires.
    ## ANNEX I
    ## OIL
    ### CHAPTER I
    ### GENERAL
    #### Regulation 1
    ##### Cans
    1 Oil shall be kept in cans.
    ### CHAPTER II
    ### SPILLS
    #### Regulation 2
    ##### Rags
    1 Rags shall be kept near the cans named in regulation 1 of this Annex.
    #### Regulation 3
    ##### Sand
    1 Sand shall be spread on a spill.
    ## ANNEX II
    ## SMOKE
    #### Regulation 1
    ##### Funnels
    1 A funnel shall be swept as appendix I to this Annex describes.
    2 Soot shall be landed under article 1 of the present Convention.
    ### Appendix I
    ### Sweeping
    1 The brush shall be of wire.
"""
BY_RULE = f"""
    # {COLLISIONS}
    ## Article I
    ### Duty
    Each Party shall apply the Rules.
    ## PART A
    ## GENERAL
    ### Rule 1
    #### Punts
    (a) A punt shall keep left.
    (b) It shall show the lamp of Annex I to these Regulations.
    ### Rule 2
    #### Rafts
    (a) A raft shall follow Rule 1(a).
    ## ANNEX I
    ## LAMPS
    1 A lamp shall be amber.
"""
FAILING = """
    ### Rule 1
    1 In paragraph (a), the word "left" is replaced by the word "right".
    2 Rule 9 is renumbered as rule 3.
"""


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    amending = resolution(FAILING, chapter="", title=COLLISIONS)
    corpus = build(tmp_path_factory.mktemp("addresses"), amending, bases=[blocks(BY_ANNEX), blocks(BY_RULE)])
    yield corpus
    corpus.close()


@pytest.mark.parametrize(
    ("typed", "ref", "caption"),
    [
        ("MARPOL Annex II", "II", "Annex II"),
        ("marpol Annex II regulation 1", "II/1", "Regulation 1"),
        ("regla 1 del Anexo II del MARPOL", "II/1", "Regulation 1"),
        ("MARPOL附则II第1条", "II/1", "Regulation 1"),
        ("MARPOL公约附则II附录I", "II/Appendix I", "Appendix I"),
        ("MARPOL II/Appendix 1", "II/Appendix I", "Appendix I"),
        ("MARPOL art. 2", "Article 2", "Article 2"),
        ("MARPOL第2条", "Article 2", "Article 2"),
        ("MARPOL artigo I do Protocolo I", "Protocol I Article I", "Article I"),
        ("MARPOL II/3", "I/3", "Regulation 3"),
        ("MARPOL Annex I chapter II", "I/Chapter II", "Chapter II"),
        ("COLREG regla 2", "Rule 2", "Rule 2"),
        ("COLREG第2条", "Rule 2", "Rule 2"),
        ("COLREG第I条", "Article I", "Article I"),
        ("COLREG Part A", "Part A", "Part A"),
        ("COLREG anexo I", "Annex I", "Annex I"),
    ],
)
def test_show_and_history(corpus, typed, ref, caption):
    answer = corpus.show(typed, BASE_DAY)
    assert (answer["ref"], answer["status"]) == (ref, "in-force")
    assert any(line.startswith(f"{caption} –") or f"m{caption} –" in line for line in as_text(answer, "en"))
    assert corpus.history(typed)[0]["ref"] == ref
    assert [corpus.search(typed, BASE_DAY)[0][key] for key in ("ref", "match")] == [ref, "citation"]


@pytest.mark.parametrize(
    ("typed", "ref", "status"),
    [
        ("MARPOL Article 9", "Article 9", "not-in-force"),
        ("MARPOL VI/14", "VI/14", "not-held"),
        ("COLREG regla 40", "Rule 40", "not-in-force"),
        ("COLREG Annex IV", "Annex IV", "not-in-force"),
    ],
)
def test_what_is_absent(corpus, typed, ref, status):
    answer = corpus.show(typed)
    assert (answer["ref"], answer["status"]) == (ref, status)


def test_a_number_that_two_annexes_have_is_not_guessed(corpus):
    answer = corpus.show("MARPOL regulation 1.1")
    assert (answer["kind"], answer["hint"]) == (None, "did you mean I/1.1 or II/1.1?")


@pytest.mark.parametrize("typed", ["LL II/24", "stcw V/1", "STCW第V/1条", "BUOYS Article 1"])
def test_an_instrument_that_is_not_held_says_so(corpus, typed):
    with pytest.raises(InforceError, match="no text of the instrument '(LL|STCW|BUOYS)' is held"):
        corpus.show(typed)


def test_diff_explain_and_search(corpus):
    assert [each["to"] for each in corpus.diff("regla 1", by=SYMBOL)["changes"]][:1] == ["Rule 1(a)"]
    assert [len(corpus.explain(SYMBOL, ref)) for ref in ("Rule 1(a)", "Annex I", "MARPOL I")] == [1, 0, 0]
    assert [(hit["instrument"], hit["ref"]) for hit in corpus.search("brush")] == [("MARPOL", "II/Appendix I.1")]


def test_a_failure_warns_where_a_rule_would_stand(corpus):
    assert "unapplied" in warnings(corpus.show("COLREG Rule 3", IN_FORCE))
    assert warnings(corpus.show("COLREG Article I", IN_FORCE)) == set()


def test_right_texts_raise_no_findings(corpus):
    assert [each for each in corpus.check() if each["resolution"] != SYMBOL] == []
    assert [each["ref"] for each in walk(corpus.show("MARPOL I")) if each["warnings"]] == []


def test_verify_finds_the_instrument_and_the_article(corpus, tmp_path):
    edition = write(tmp_path, "edition.md", blocks(BY_ANNEX.replace("ponds clean", "harbours dredged")))
    assert [each["to"] for each in corpus.verify(edition, BASE_DAY)["changes"]] == ["Article 1(1)"]
    assert "ponds" in words(corpus.show("MARPOL Articles"))


def test_compare_lists_divisions_in_their_order(corpus, tmp_path):
    changed = (
        BY_RULE.replace("apply the", "ignore all").replace("amber", "deep violet").replace("raft shall", "raft may")
    )
    files = [write(tmp_path, f"{at}.md", blocks(text)) for at, text in enumerate((BY_RULE, changed))]
    assert [each["to"] for each in corpus.compare(*files)["changes"]] == ["Article I", "Rule 2(a)", "Annex I.1"]


def test_the_site_links_each_reference_to_its_division(corpus, tmp_path):
    corpus.site(tmp_path)
    pages = {path: html.fromstring(path.read_text("utf-8")) for path in (tmp_path / "en").rglob("*.html")}
    links = set()
    for path, page in pages.items():
        assert len(set(page.xpath("//@id"))) == len(page.xpath("//@id"))
        for link in page.xpath("//main//a[contains(@href, '#')]"):
            url = urlsplit(link.get("href"))
            target = (path.parent / url.path).resolve() if url.path else path
            assert unquote(url.fragment) in pages[target].xpath("//@id")
            links.add((link.text, f"{target.parent.relative_to(tmp_path / 'en').as_posix()}#{url.fragment}"))
    assert links >= {
        ("Protocol I", "marpol/protocol-i#text"),
        ("regulation 2", "marpol/i/2#2"),
        ("Article 1", "marpol/articles/1#Article-1"),
        ("article 1", "marpol/articles/1#Article-1"),
        ("appendix I", "marpol/ii/appendix-i#Appendix-I"),
        ("Annex I", "colreg/annexes/annex-i#Annex-I"),
        ("Rule 1(a)", "colreg/rules/1#Rule-1(a)"),
    }
