"""Spanish instructions.

Each case gives the regulation, the instruction, and every change that it makes to `drafting.LAMPS`.
"""

import pytest
from drafting import SYMBOL, base_text, changes, resolution

NIGHT = "La campana se silenciará de noche."
CASES = {
    "insert": (
        1,
        'Se añade el nuevo párrafo 5 siguiente:\n"5 El hollín se limpiará."',
        {"I/1.5": "El hollín se limpiará."},
    ),
    "insert regulation": (
        3,
        'Se añade la nueva regla 3-1 siguiente a continuación de la regla 3:\n"Regla 3-1\nPértigas\n1 Se llevará una pértiga."',
        {"I/3-1": "Pértigas", "I/3-1.1": "Se llevará una pértiga."},
    ),
    "replace": (
        1,
        'El párrafo 4 se sustituye por el siguiente:\n"4 El cristal será grueso."',
        {"I/1.4": "El cristal será grueso."},
    ),
    "replace lettered": (
        3,
        'Sustitúyase el párrafo b) por el siguiente:\n"b) El cabo viejo se quemará."',
        {"I/3(b)": "El cabo viejo se quemará."},
    ),
    "delete list": (1, "Se suprimen los párrafos 1 y 4.", {"I/1.1": None, "I/1.4": None}),
    "delete range": (1, "Suprímanse los párrafos 3.1 a 3.3.", dict.fromkeys(["I/1.3.1", "I/1.3.2", "I/1.3.3"])),
    "renumber": (2, "El párrafo 2.2 pasa a ser el párrafo 2.3.", {"I/2.2.2": None, "I/2.2.3": NIGHT}),
    "title": (1, 'El título se sustituye por el siguiente:\n"Linternas"', {"I/1": "Linternas"}),
    "chapeau": (
        1,
        'El encabezamiento del párrafo 3 se sustituye por el siguiente:\n"3 El patrón apuntará:"',
        {"I/1.3": "El patrón apuntará:"},
    ),
    "sentence": (
        1,
        "Se suprime la segunda frase del párrafo 2.",
        {"I/1.2": "El farol se limpiará cada semana. El aceite se guardará a popa."},
    ),
    "replace words": (
        1,
        'En el párrafo 1, se sustituye la palabra "verde" por "rojo".',
        {"I/1.1": "Toda gabarra mostrará un farol rojo."},
    ),
    "insert words": (
        2,
        "En el párrafo 2.1, se añade la palabra «densa» después de la palabra «niebla».",
        {"I/2.2.1": "La campana se tocará con niebla densa."},
    ),
    "several in a sentence": (
        2,
        "Se suprime el párrafo 2.1 y el párrafo 2.2 pasa a ser el párrafo 2.1.",
        {"I/2.2.1": NIGHT, "I/2.2.2": None},
    ),
    "quoted amendment": (
        1,
        'Se añade el nuevo párrafo 5 siguiente:\n"5 Para las balsas, se suprime el párrafo 4."',
        {"I/1.5": "Para las balsas, se suprime el párrafo 4."},
    ),
}


@pytest.mark.parametrize(("regulation", "instruction", "expected"), CASES.values(), ids=CASES)
def test_instruction(make, regulation, instruction, expected):
    corpus = make(resolution(f"#### Regla {regulation}\n1 {instruction}", lang="es"), bases=[base_text(lang="es")])
    assert changes(corpus, "es") == expected
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["applied"]
