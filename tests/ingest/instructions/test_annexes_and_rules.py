"""Instructions that name annexes, protocols, articles, rules, appendices and forms are read with their addresses."""

import pytest

from inforce.corpus.languages.drafting import APPLIED
from inforce.corpus.model.document import Instruction
from inforce.corpus.model.operations import describe
from inforce.ingest.instructions.annex import read_annex
from inforce.ingest.readers.blocks import Block


def read(text, lang="en", title=""):
    blocks = [Block(line, number) for number, line in enumerate(text.split("¶"))]
    entries = read_annex(blocks, next(each for each in APPLIED if each.code == lang), title)
    return [describe(each) for entry in entries if isinstance(entry, Instruction) for each in entry.operations]


@pytest.mark.parametrize(
    ("lang", "text", "target"),
    [
        ("en", "Regulation 14 of Annex VI is deleted.", "VI/14"),
        ("en", "Regulation 12A of MARPOL Annex I is deleted.", "I/12A"),
        ("en", "Appendix II of Annex I of MARPOL 73/78 is deleted.", "I/Appendix II"),
        ("en", "The appendix to chapter V is deleted.", "V/Appendix"),
        ("en", "Artic le VIII(b)(iv) is dele ted.", "Article VIII(b)(iv)"),
        ("en", "Article II of Protocol I is deleted.", "Protocol I Article II"),
        ("en", "Rule 19(d) is deleted.", "Rule 19(d)"),
        ("en", "Regulation B-3.1 is deleted.", "B-3.1"),
        ("en", "Annex III¶Section 1 - Whistles¶Paragraph (a) is deleted.", "Annex III.1(a)"),
        ("en", "ANNEX VI¶Chapter 3 - Limits¶Regulation 14¶1 Paragraph 2 is deleted.", "VI/14.2"),
        ("en", "AMENDMENTS TO ANNEX I¶Amendments to regulation 13G¶1 Paragraph (2 bis) is deleted.", "I/13G(2bis)"),
        ("es", "Se suprime la regla 14 del Anexo VI del Convenio MARPOL.", "VI/14"),
        ("es", "Se suprime el artículo 4 2).", "Article 4(2)"),
        ("es", "ENMIENDAS AL ANEXO VI¶Apéndice VII¶1 Se suprime el párrafo 1.", "VI/Appendix VII.1"),
        ("es", "Regla B-3¶Se suprime el párrafo 2.", "B-3.2"),
        ("pt", "EMENDAS AO ANEXO VI DA MARPOL¶Regra 14¶1 O parágrafo 2 é suprimido.", "VI/14.2"),
        ("pt", "O apêndice VII do Anexo VI é suprimido.", "VI/Appendix VII"),
        ("pt", "O artigo 4.º é suprimido.", "Article 4"),
        ("zh", "《防污公约》附则VI修正案¶附录VII¶1 删除第1款。", "VI/Appendix VII.1"),
        ("zh", "删除附则VI第14条。", "VI/14"),
        ("zh", "删除第B-3条。", "B-3"),
        ("zh", "删除议定书I第II条。", "Protocol I Article II"),
    ],
)
def test_every_address_can_be_named(lang, text, target):
    assert read(text, lang) == [f"delete {target}"]


def test_a_title_that_names_one_annex_places_the_instructions():
    assert read("Regulation 8¶1 Paragraph 2 is deleted.", title="AMENDMENTS TO MARPOL ANNEX V") == ["delete V/8.2"]


def test_the_appendix_after_a_quotation_is_a_heading():
    text = 'ANNEX V¶Regulation 8¶1 New paragraph 4 as follows:¶"4 Bins are shut."¶Appendix I¶Bins¶2 Paragraph 1 is deleted.'
    assert read(text) == ["insert paragraph 4 in V/8", "delete V/Appendix I.1"]


def test_an_annex_named_by_one_instruction_holds_for_the_next():
    text = "1. Rule 3: Paragraph (a) is deleted.¶2. Annex I: Section 13 is deleted.¶Section 14 is deleted."
    assert read(text) == ["delete Rule 3(a)", "delete Annex I.13", "delete Annex I.14"]


def test_an_appendix_headed_with_another_number_is_refused():
    (found,) = read('ANNEX V¶1 A new appendix II is added as follows:¶"Appendix III¶Bins¶1 Bins are shut."')
    assert found.startswith("not read: it announces Appendix II")
