"""Portuguese instructions, European and Brazilian.

Each case gives the regulation, the instruction, and every change that it makes to `drafting.LAMPS` and `OARS`.
"""

import pytest
from drafting import IN_FORCE, LAMPS, SYMBOL, base_text, changes, resolution

OARS = """
    ### Regra 4
    #### Remos
    1 Há um remo a bombordo e um remo a estibordo.
    2 Os remos são pintados em maio*.
    \\* Ver o manual fictício de tintas.
    3 A tabela 4.1 conta os remos.
    Tabela 4.1
    | Barco | Dia | Noite |
    | --- | --- | --- |
    | Bote | 2 | 2 |
    | Balsa | 2 | 6 |
"""
WASH, TRIM, OIL = "O farol é limpo à sexta.", "O pavio é aparado ao meio-dia.", "O óleo fica à ré."
GLASS, BELL = "Um vidro rachado é trocado no porto.", "Toda a barcaça leva um sino de latão."
FOG, NIGHT = "O sino toca com nevoeiro.", "O sino cala de noite."
SOOT, NEW_5 = {"I/1.5": "A fuligem é limpa."}, "\n«5 A fuligem é limpa.»"
THICK, NEW_4 = {"I/1.4": "O vidro é grosso."}, "\n«4 O vidro é grosso.»"
BLUE, TARRED = {"I/1.1": "Toda a barcaça mostra um farol azul."}, {"I/3(a)(ii)": "alcatroado."}
ROPES = dict.fromkeys(["I/3", "I/3(a)", "I/3(a)(i)", "I/3(a)(ii)", "I/3(b)"])
MOVED = {"I/1.4": None, "I/1.5": GLASS}
CASES = {
    "insert": (1, f"É aditado um novo parágrafo 5, com a seguinte redacção:{NEW_5}", SOOT),
    "insert, Brazilian": (
        1,
        f"Fica acrescentado o seguinte novo parágrafo 5 após o parágrafo 4 existente:{NEW_5}",
        SOOT,
    ),
    "insert, verb last": (1, f"O novo parágrafo 5 a seguir é acrescentado depois do parágrafo 4:{NEW_5}", SOOT),
    "insert, imperative": (1, f"Inclua-se o parágrafo 5, com o seguinte teor:{NEW_5}", SOOT),
    "insert regulation": (
        3,
        "A seguir à regra 3 é inserida a nova regra 3-1 seguinte:\n«Regra 3-1\nVaras\n1 Há uma vara a bordo.»",
        {"I/3-1": "Varas", "I/3-1.1": "Há uma vara a bordo."},
    ),
    "insert and renumber the rest": (
        1,
        f"É inserido o novo parágrafo 4 seguinte, sendo os parágrafos seguintes renumerados em conformidade:{NEW_4}",
        THICK | {"I/1.5": GLASS},
    ),
    "replace": (1, f"O actual parágrafo 4 é substituído pelo seguinte:{NEW_4}", THICK),
    "replace, reflexive": (1, f"Substitua-se o atual parágrafo 4 pelo texto a seguir:{NEW_4}", THICK),
    "amend to read": (1, f"O n.º 4 passa a ter a seguinte redação:{NEW_4}", THICK),
    "amend, two verbs": (1, f"O parágrafo 4 é alterado, passando a ter a seguinte redação:{NEW_4}", THICK),
    "comes to read": (1, f"O § 4º passa a ler-se como segue:{NEW_4}", THICK),
    "unquoted text": (1, "Trocar o parágrafo 4 por:\n4 O vidro é grosso.", THICK),
    "lettered": (3, "A subalínea ii) da alínea a) é substituída por:\n«ii) alcatroado.»", TARRED),
    "lettered, with a comma": (3, "O parágrafo a), ii), é substituído por:\nii) alcatroado.", TARRED),
    "replace regulation": (
        2,
        "A regra 2 passa a vigorar com a seguinte redação:\n“Regra 2\nBuzinas\n1 Há uma buzina a bordo.”",
        {"I/2": "Buzinas", "I/2.1": "Há uma buzina a bordo.", "I/2.2": None, "I/2.2.1": None, "I/2.2.2": None},
    ),
    "delete list": (1, "São revogados os n.os 1 e 4.", {"I/1.1": None, "I/1.4": None}),
    "delete range": (1, "Suprimem-se os parágrafos 3.1 a 3.3.", dict.fromkeys(["I/1.3.1", "I/1.3.2", "I/1.3.3"])),
    "delete by number": (1, "É eliminado o número 4.", {"I/1.4": None}),
    "delete regulation": (3, "Fica excluída a regra 3.ª", ROPES),
    "delete this regulation": (3, "A presente regra é suprimida.", ROPES),
    "full citation": (1, "Eliminar o nº 1 da regra 2 do capítulo I.", {"I/2.1": None}),
    "two regulations": (
        1,
        "Eliminar o parágrafo 4 da regra 1 e o parágrafo 1 da regra 2.",
        {"I/1.4": None, "I/2.1": None},
    ),
    "renumber": (1, "O parágrafo 4 é renumerado como parágrafo 5.", MOVED),
    "becomes": (1, "O anterior n.º 4 passa a n.º 5.", MOVED),
    "comes to be numbered": (1, "O parágrafo 4 passa a ser numerado como 5.", MOVED),
    "renumber respectively": (
        2,
        "Os parágrafos 2.1 e 2.2 passam a ser os parágrafos 2.2 e 2.1, respetivamente.",
        {"I/2.2.1": NIGHT, "I/2.2.2": FOG},
    ),
    "delete and close up": (
        2,
        "Suprimir o parágrafo 2.1, renumerando-se os demais parágrafos.",
        {"I/2.2.1": NIGHT, "I/2.2.2": None},
    ),
    "delete and close up, no second auxiliary": (
        2,
        "O parágrafo 2.1 é suprimido e os restantes parágrafos renumerados em conformidade.",
        {"I/2.2.1": NIGHT, "I/2.2.2": None},
    ),
    "title": (1, "A epígrafe passa a ser «Lanternas».", {"I/1": "Lanternas"}),
    "title below": (1, "O título da regra é substituído pelo seguinte:\n«Lanternas»", {"I/1": "Lanternas"}),
    "chapeau": (
        1,
        "O caput do parágrafo 3 passa a ter a seguinte redação:\n“3 O mestre aponta:”",
        {"I/1.3": "O mestre aponta:"},
    ),
    "replace sentence": (
        1,
        "A segunda frase do parágrafo 2 é substituída por:\n«O pavio é de linho.»",
        {"I/1.2": f"{WASH} O pavio é de linho. {OIL}"},
    ),
    "delete sentence": (1, "No parágrafo 2, é suprimido o último período.", {"I/1.2": f"{WASH} {TRIM}"}),
    "delete sentence by figure": (1, "Suprimir a 2.ª frase do parágrafo 2.", {"I/1.2": f"{WASH} {OIL}"}),
    "delete two sentences": (1, "Suprimir as duas primeiras frases do parágrafo 2.", {"I/1.2": OIL}),
    "delete last two sentences": (1, "Suprimir as duas últimas frases do parágrafo 2.", {"I/1.2": WASH}),
    "add sentence": (
        2,
        "No final do parágrafo 1 é aditada a seguinte frase:\n«Fica à proa.»",
        {"I/2.1": f"{BELL} Fica à proa."},
    ),
    "replace words": (1, "No parágrafo 1, a palavra «verde» é substituída pela palavra «azul».", BLUE),
    "where it reads": (1, "No parágrafo 1, onde se lê «verde» deve ler-se «azul».", BLUE),
    "where it reads, Brazilian": (1, "No parágrafo 1, onde se lê: “verde”, leia-se: “azul”.", BLUE),
    "replace words respectively": (
        1,
        "No parágrafo 1, os termos «barcaça» e «verde» são substituídos por «balsa» e «azul», respectivamente.",
        {"I/1.1": "Toda a balsa mostra um farol azul."},
    ),
    "insert words": (
        2,
        "No parágrafo 2.1, aditar «denso» a seguir a «nevoeiro».",
        {"I/2.2.1": "O sino toca com nevoeiro denso."},
    ),
    "insert words between": (
        2,
        "No parágrafo 2.1, insira-se «muito» entre as palavras «toca» e «com».",
        {"I/2.2.1": "O sino toca muito com nevoeiro."},
    ),
    "insert words at the end": (
        2,
        "Acrescente «em rios» ao final do parágrafo 2.2.",
        {"I/2.2.2": "O sino cala de noite em rios."},
    ),
    "delete words": (1, "No parágrafo 4, elimina-se a expressão «no porto».", {"I/1.4": "Um vidro rachado é trocado."}),
    "second occurrence": (
        4,
        "No parágrafo 1, a segunda ocorrência da palavra «remo» é substituída por «croque».",
        {"I/4.1": "Há um remo a bombordo e um croque a estibordo."},
    ),
    "second time": (
        4,
        "No parágrafo 1, substituir «remo», na segunda vez em que aparece, por «croque».",
        {"I/4.1": "Há um remo a bombordo e um croque a estibordo."},
    ),
    "two places": (
        4,
        "No parágrafo 1, substituir «remo» por «croque» (em ambas as ocorrências).",
        {"I/4.1": "Há um croque a bombordo e um croque a estibordo."},
    ),
    "several in a sentence": (
        1,
        "No parágrafo 1, «verde» é substituído por «azul» e «barcaça» é substituída por «balsa», e o parágrafo 4 é suprimido.",
        {"I/1.1": "Toda a balsa mostra um farol azul.", "I/1.4": None},
    ),
    "two swaps with one verb": (
        1,
        "No parágrafo 1, substituir «verde» por «azul» e «barcaça» por «balsa».",
        {"I/1.1": "Toda a balsa mostra um farol azul."},
    ),
    "quoted amendment": (
        1,
        "É aditado o parágrafo 5 seguinte:\n«5 Para as balsas, o parágrafo 4 é suprimido.»",
        {"I/1.5": "Para as balsas, o parágrafo 4 é suprimido."},
    ),
}


def amended(make, regulation, instruction):
    text = resolution(f"#### Regra {regulation}\n1 {instruction}", lang="pt")
    return make(text, bases=[base_text(LAMPS["pt"] + OARS, "pt")])


@pytest.mark.parametrize(("regulation", "instruction", "expected"), CASES.values(), ids=CASES)
def test_instruction(make, regulation, instruction, expected):
    corpus = amended(make, regulation, instruction)
    assert changes(corpus, "pt") == expected
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["applied"]


@pytest.mark.parametrize(
    ("instruction", "ref"),
    [
        (
            "É aditado o novo capítulo II seguinte:\n«CAPÍTULO II\nBalsas\nRegra 1\nAmarras\n1 A balsa é atada.»",
            "II/1.1",
        ),
        ("O capítulo I é substituído por:\n«CAPÍTULO I\nBalsas\nRegra 1\nAmarras\n1 A balsa é atada.»", "I/1.1"),
        ("Após a regra 4, aditar a nova parte B:\n«PARTE B\nBalsas\nRegra 5\nAmarras\n1 A balsa é atada.»", "I/5.1"),
    ],
)
def test_chapters_and_parts(make, instruction, ref):
    assert amended(make, 4, instruction).show(ref, IN_FORCE, "pt")["text"] == "A balsa é atada."


def test_footnote_is_deleted(make):
    answer = amended(make, 4, "É suprimida a nota de rodapé do parágrafo 2.").show("I/4.2", IN_FORCE, "pt")
    assert (answer["text"], answer["footnotes"]) == ("Os remos são pintados em maio.", [])


def test_table_cell(make):
    corpus = amended(make, 4, "Na tabela 4.1, linha 2, coluna 3, substituir «6» por «8».")
    text = corpus.show("I/4.3", IN_FORCE, "pt")["text"]
    assert "8" in text and "6" not in text


@pytest.mark.parametrize(
    "instruction",
    [
        "No parágrafo 4, é suprimida a referência ao porto.",
        "É suprimida a parte final do parágrafo 2.",
        "É suprimida a segunda parte do parágrafo 2.",
        "É suprimido o texto entre parênteses do parágrafo 4.",
    ],
)
def test_what_cannot_be_told_is_flagged(make, instruction):
    corpus = amended(make, 1, instruction)
    assert changes(corpus, "pt") == {}
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["unapplied"]


@pytest.mark.parametrize(
    "text",
    [
        "O vidro do parágrafo 4 pode ser substituído por mica.",
        "O pavio referido no parágrafo 2 será substituído todos os meses.",
        "O faroleiro deve incluir no quadro a hora do parágrafo 3.",
    ],
)
def test_ordinary_text_is_no_instruction(make, text):
    corpus = amended(make, 1, f"São aditados os parágrafos 5 e 6 seguintes:\n5 A fuligem é limpa.\n6 {text}")
    assert changes(corpus, "pt") == SOOT | {"I/1.6": text}
