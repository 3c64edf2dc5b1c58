"""Cross-references find their division from the words around them, in the four languages."""

import pytest

from inforce.corpus.model.citation import parse_ref
from inforce.corpus.text.references import find_references, spellings


def cited(text, here, annexes=()):
    return [str(citation) for _, _, citation in find_references(text, parse_ref(here), annexes)]


IN_ANNEX_VI = {
    "Article 5": [
        "under article 5 of the present Convention",
        "under Article 5 of the Convention.",
        "según el artículo 5 del presente Convenio",
        "nos termos do artigo 5 da presente Convenção",
        "按照本公约第5条",
    ],
    "I/13 I": [
        "see regulation 13 of Annex I",
        "see regulation 13 of Annex I to the present Convention",
        "véase la regla 13 del Anexo I",
        "ver a regra 13 do Anexo I",
    ],
    "I I/13": ["见附则I第13条"],
    "VI/13": [
        "regulation 13 of this Annex",
        "la regla 13 del presente anexo",
        "a regra 13 deste Anexo",
        "本附则第13条",
    ],
    "VI/Appendix VII": [
        "as in appendix VII to this Annex",
        "en el apéndice VII del presente anexo",
        "no apêndice VII ao presente Anexo",
        "见本附则附录VII",
    ],
    "VI/Chapter 4": ["chapter 4 of this Annex", "el capítulo 4 del presente anexo", "本附则第4章"],
    "I/13.2 I/13 I": ["paragraph 2 of regulation 13 of Annex I"],
    "VI/13 VI/13.2": ["第13条第2款"],
    "Protocol I Article II Protocol I": ["article II of Protocol I", "el artículo II del Protocolo I"],
    "VI/5": ["send the report under regulation 5 to the Administration"],
    "": [
        "article 5 of the Charter",
        "article 5 of the Convention on Buoys",
        "Annex I to the International Convention on Buoys",
        "paragraph 2 of regulation 3 of the Code",
        "appendix 2 of that Code",
        "chapter 7 of the revised Funnel Code",
        "as defined in SOLAS chapter XII, regulation 1",
        "el artículo 5 del Convenio sobre boyas",
        "o artigo 5 da Convenção sobre Boias",
        "《浮标公约》第5条",
    ],
}


@pytest.mark.parametrize(("refs", "text"), [(refs, text) for refs, texts in IN_ANNEX_VI.items() for text in texts])
def test_from_an_annex(refs, text):
    assert " ".join(cited(text, "VI/14", ("I", "VI"))) == refs


@pytest.mark.parametrize(
    ("here", "text", "refs"),
    [
        ("Rule 5", "Rules 19(d) and 20 apply", ["Rule 19(d)", "Rule 20"]),
        ("Rule 5", "sub-paragraphs (b)(i) and (ii) of this Rule", ["Rule 5(b)(i)", "Rule 5(b)(ii)"]),
        ("Rule 5", "Rule 24(a)(i) or (c)", ["Rule 24(a)(i)", "Rule 24(c)"]),
        ("Rule 5", "la regla 19", ["Rule 19"]),
        ("Rule 5", "第19条", ["Rule 19"]),
        ("Rule 5", "paragraph (b) of this Rule", ["Rule 5(b)"]),
        ("Rule 5", "in Annex I to these Regulations", ["Annex I"]),
        ("Annex I.2", "in Rule 23(a)", ["Rule 23(a)"]),
        ("Article 4", "paragraph (1) of the present Article, and Article 6", ["Article 4(1)", "Article 6"]),
        ("Article 4", "第6条", ["Article 6"]),
        ("Article 4", "article 6 of the Convention", []),
        ("Protocol I Article I", "Article II of this Protocol", ["Protocol I Article II"]),
        ("Protocol I Article I", "Article 8 of the Convention", ["Article 8"]),
        ("A-2", "regulation B-3.1", ["B-3.1"]),
        ("II-1/3", "article VIII(b) of the present Convention", ["Article VIII(b)"]),
        ("II-1/3", "regulation 13 of Annex I of MARPOL", []),
        ("II-1/3", "regulation 13 of MARPOL Annex I", []),
        ("II-1/3", "regulation 4 of chapter III", ["III/4", "III"]),
    ],
)
def test_from_elsewhere(here, text, refs):
    assert cited(text, here) == refs


@pytest.mark.parametrize(
    ("printed", "meant"), [("I/1(1)", "I/1.1"), ("VI/21.21.1", "VI/21.1"), ("Article 4.1", "Article 4(1)")]
)
def test_other_spellings(printed, meant):
    assert meant in map(str, spellings(parse_ref(printed)))
