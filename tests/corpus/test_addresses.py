"""One model of addresses for all instruments, as people type them in the four languages."""

import pytest

from inforce.corpus.model.addresses import division_of, within
from inforce.corpus.model.citation import parse_ref
from inforce.corpus.model.numbers import rank

TYPED = {
    "VI/14.1": ["Annex VI regulation 14.1", "regla 14.1 del Anexo VI", "regra 14.1 do anexo VI", "附则VI第14.1条"],
    "I/12A": ["annex I, reg. 12a"],
    "VI": ["Annex VI", "anexo VI", "附则VI"],
    "B-3.1": ["regulation B-3.1", "regla b-3.1", "第B-3.1条"],
    "Rule 19(d)": ["rule 19 (d)"],
    "19(d)": ["regla 19 d)", "第19(d)条"],
    "Article VIII(b)": ["article viii b)", "artículo VIII b)"],
    "Article 4": ["art. 4", "art 4", "artículo 4", "artigo 4.º", "公约第4条"],
    "Protocol I Article II": ["article II of Protocol I", "artículo II del Protocolo I", "议定书I第II条"],
    "Protocol I": ["protocolo I"],
    "V/Appendix": ["appendix to chapter V", "apéndice del capítulo V", "第V章附录"],
    "VI/Appendix VII.1": ["Annex VI Appendix VII.1", "apêndice VII.1 do anexo VI", "附则VI附录VII.1"],
    "Appendix II": ["apéndice II"],
    "Appendix/passenger-record": [],
    "Annex I.2(a)": ["anexo I.2 a)"],
    "I/Chapter 3/Part A": ["Annex I chapter 3/part A"],
    "II-1/Part B-1/Section II": ["II-1/parte B-1/sección II"],
    "Part B": ["parte B", "B部分"],
    "Preamble": ["preámbulo", "序言"],
}


@pytest.mark.parametrize(("ref", "typed"), [(ref, each) for ref, forms in TYPED.items() for each in forms or [ref]])
def test_typed_forms(ref, typed):
    assert str(parse_ref(typed)) == ref


@pytest.mark.parametrize("ref", [each for each in TYPED if each not in ("19(d)", "Part B")])
def test_a_reference_reads_back_and_lies_in_its_division(ref):
    citation = parse_ref(ref)
    assert (str(citation), division_of(ref)) == (ref, citation.chapter)
    assert within(ref, citation.chapter)


@pytest.mark.parametrize(
    "steps",
    [
        ["Preamble", "Articles", "Protocol I", "Protocol II", "I", "II-1", "V", "Annexes", "Appendix"],
        ["I", "IV", "V", "IX", "X", "XI"],
        ["A-1", "A-5", "B-1", "C-3", "D-1"],
        ["12", "12A", "13", "Appendix I", "Appendix V", "Appendix VII"],
    ],
)
def test_order(steps):
    assert sorted(set(steps), key=rank) == steps
