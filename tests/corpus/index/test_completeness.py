"""What an answer says is missing, by the register."""

import json

import pytest
from drafting import IN_FORCE, LATER, SYMBOL, resolution
from typer.testing import CliRunner

from inforce.cli import InforceError
from inforce.cli.commands.app import app
from inforce.cli.terminal.provision_text import as_markdown, as_text
from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.store.register import shipped
from inforce.corpus.text.completeness import statement

REPLACING = 'Regulation 1\n1 Paragraph 4 is replaced by the following:\n"4 Lamps shall be green."'
OTHER = "MSC.950(80)"


def declare(corpus, text):
    path = corpus.folder / "corpus.toml"
    path.write_text(f"{path.read_text('utf-8')}\n{text}\n", "utf-8")
    return corpus


def register(corpus, fields, symbol=OTHER):
    return declare(corpus, f'[register.SOLAS]\n"{symbol}" = {{ {fields} }}')


def missing(corpus, ref, on=LATER):
    return {each["symbol"]: each["partly_held"] for each in corpus.show(ref, on)["missing"]}


def test_the_real_sources(real):
    answer = real.show("V/19-1", "2011-12-31")
    assert {"symbol": "MSC.202(81)", "in_force": "2008-01-01", "partly_held": False} in answer["missing"]
    assert answer["status"] == "not-in-force" and "is not in the text held" in next(as_text(answer, "en"))
    assert "MSC.46(65)" not in missing(real, "V/19-1")  # the chapter was replaced since
    assert missing(real, "IV/14-3", "today")["CONF.1(1988)"] is True
    assert missing(real, "II-1/3-5", "2005-01-01") == {}
    assert missing(real, "II-1/3-8", "today")["MSC.474(102)"] is False
    wanted = {each["symbol"]: each for each in real.missing("SOLAS")}
    held = {each["symbol"] for each in real.resolutions()}
    assert wanted.keys() == {each.symbol for each in shipped()["SOLAS"].entries} - held | {"CONF.1(1988)"}
    assert wanted["CONF.1(1988)"]["chapters"] == ["IV", "V", "Appendix"]


def test_only_what_could_still_matter_counts(make):
    corpus = register(make(resolution(REPLACING)), 'in_force = 2005-01-01, chapters = ["I"]')
    assert missing(corpus, "I/1.4", "2004-12-31") == {}  # nor those from before the base text
    assert missing(corpus, "I/1.4", "2005-01-01") == {OTHER: False}
    assert missing(corpus, "I/1.4") == {}
    for ref in ("I", "I/1", "I/1.1", "I/99"):
        assert missing(corpus, ref) == {OTHER: False}
    assert OTHER not in missing(corpus, "V/1")
    assert corpus.show("I/1", LATER)["warnings"] == []


@pytest.mark.parametrize(
    ("annex", "counts"),
    [('1 In paragraph 4, the word "shall" is replaced by the word "may".', True), ("1 Paragraph 4 is deleted.", False)],
)
def test_a_change_of_words_does_not_end_the_doubt(make, annex, counts):
    corpus = register(make(resolution(f"Regulation 1\n{annex}")), "in_force = 2005-01-01")
    assert (OTHER in missing(corpus, "I/1.4")) is counts


@pytest.mark.parametrize(("adopted", "counts"), [("2008-01-01", False), ("2009-01-01", True)])
def test_on_one_day_adoption_decides(make, adopted, counts):
    corpus = register(make(resolution(REPLACING)), f"in_force = {IN_FORCE}, adopted = {adopted}")
    assert (OTHER in missing(corpus, "I/1.4")) is counts


def test_a_copy_without_a_chapter_is_partly_held(make):
    corpus = register(make(resolution(REPLACING)), f'in_force = {IN_FORCE}, chapters = ["I", "IV"]', SYMBOL)
    assert missing(corpus, "I/1") == {}
    assert missing(corpus, "IV/1")[SYMBOL] is True
    assert f"{SYMBOL} (partly held)" in as_markdown(corpus.show("IV/1", LATER), "en")


def test_dates_that_disagree_are_reported(make):
    corpus = register(make(resolution(REPLACING)), "in_force = 2010-07-01, adopted = 2008-05-17", SYMBOL)
    assert [(each["kind"], each["resolution"]) for each in corpus.check()] == [("discrepancy", SYMBOL)] * 2
    assert "2010-07-01" in str(corpus.check()) and "2008-05-17" in str(corpus.check())


def test_a_cited_amendment_joins_until_it_is_ingested(make, tmp_path):
    cites = "3 NOTES the International Convention for the Safety of Life at Sea, as amended by resolution MSC.200(69);"
    corpus = make(resolution(REPLACING, operative=cites))
    assert corpus.show("I/2", LATER)["missing"] == [{"symbol": "MSC.200(69)", "in_force": None, "partly_held": False}]
    assert missing(corpus, "I/1.4") == missing(corpus, "I/2", "2001-01-01") == {}
    assert "cited at" in CliRunner().invoke(app, ["list", "--missing", "I"]).output
    (file := tmp_path / "cited.md").write_text(resolution("Regulation 3\n1 Paragraph (b) is deleted.", "MSC.200(69)"))
    corpus.ingest(file)
    assert missing(corpus, "I/2") == {}


def test_annexes_articles_and_rules(make, tmp_path):
    corpus = make()
    texts = {
        "MARPOL": "ARTICLE 1\nScope\n1 Ships are covered.\nANNEX VI\nRegulation 1\nSmoke\n1 Smoke shall be white.",
        "COLREG": "Rule 1\nHorns\n(a) Horns shall sound.\nRule 2\nBells\n(a) Bells shall ring.",
    }
    for name, text in texts.items():
        (file := tmp_path / f"{name}.md").write_text(text.replace("\n", "\n\n"))
        corpus.ingest(file, base_on="2010-01-01", instrument=name)
    declare(corpus, '[register.MARPOL]\n"MEPC.900(90)" = { in_force = 2010-02-01, chapters = ["Annex VI"] }')
    declare(corpus, '"MEPC.901(90)" = { in_force = 2010-02-01, chapters = ["Article 1"] }')
    assert list(missing(corpus, "MARPOL VI/1.1", "2010-07-01")) == ["MEPC.900(90)", "MEPC.176(58)"]
    assert list(missing(corpus, "MARPOL Article 1", "2010-07-01")) == ["MEPC.901(90)"]
    assert list(missing(corpus, "COLREG Rule 1(a)", "2020-01-01")) == ["A.1085(28)"]
    assert [each["symbol"] for each in corpus.missing("COLREG")] == ["A.1085(28)"]


def test_an_instrument_of_ones_own(make, tmp_path):
    corpus = declare(make(), '[instruments]\nKITE = ["Convention on Kites"]')
    (file := tmp_path / "kite.md").write_text("CHAPTER I\n\nRegulation 1\n\nString\n\n1 Kites shall have string.")
    corpus.ingest(file, base_on="2000-01-01", instrument="KITE")
    assert "There is no register" in statement(corpus.show("KITE I/1"))
    declare(corpus, '[register.KITE]\ndated = 2015-01-01\n"KC.1(2)" = { in_force = 2012-01-01 }')
    assert "is missing, by the register of 1 January 2015" in statement(corpus.show("KITE I/1", "2011-01-01"))
    late = corpus.show("KITE I/1", "2015-01-02")
    assert late["register"] == {"dated": "2015-01-01", "past": True}
    assert "KC.1(2)" in statement(late) and "ends on 1 January 2015" in statement(late)
    assert len({statement(late, lang) for lang in LANGUAGES}) == len(LANGUAGES)


def test_the_list_of_what_to_get(make):
    corpus = register(make(), 'in_force = [], chapters = ["V"]', "MSC.201(81)")
    run = CliRunner().invoke(app, ["list", "--missing", "V", "--on", "2011-01-01", "--format", "json"])
    entry = {"symbol": "MSC.202(81)", "amends": "SOLAS", "in_force": ["2008-01-01"], "chapters": ["V"]}
    assert entry | {"partly_held": False} in json.loads(run.output)
    assert "MSC.201(81)" not in run.output and "MSC.308(88)" not in run.output
    assert corpus.missing("MARPOL Annex VI", "2007-01-01")[-1]["symbol"] == "MEPC.132(53)"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[register]\nSOLAS = 3", "under a heading"),
        ("[register.SOLOS]", "names no instrument"),
        ("[register.ISM]", "dated ="),
        ('[register.SOLAS]\ndated = "soon"', "not a date"),
        ("[register.SOLAS]\nMSC.9 = { in_force = 2001-01-01 }", "quotation marks"),
        ('[register.SOLAS]\n"MSC.950(80)" = {}', "needs in_force"),
        ('[register.SOLAS]\n"MSC.202(81)" = { force = 2001-01-01 }', "has 'force'"),
        ('[register.SOLAS]\n"MSC.202(81)" = { chapters = ["the fifth"] }', "no chapter"),
        ('[register.SOLAS]\n"MSC.202(81)" = { in_force = 2001-01-01 }', "before its adoption"),
    ],
)
def test_a_bad_entry_is_refused(make, text, cause):
    with pytest.raises(InforceError, match=f"corpus.toml.*{cause}"):
        declare(make(), text).show("I/1")


def test_an_instrument_with_no_text_and_no_register_can_be_asked_about(make):
    corpus = make()
    with (corpus.folder / "corpus.toml").open("a") as settings:
        settings.write('[instruments]\nCANAL = ["Convention on Canal Barges"]\n')
    for name, ref in (("CANAL", "CANAL"), ("CANAL", "CANAL II/3"), ("ISM", "ISM")):
        assert (corpus.missing(ref), corpus.registers(ref)) == ([], {name: ""})
