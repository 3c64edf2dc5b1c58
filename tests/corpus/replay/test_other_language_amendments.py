"""An amendment that is held only in another language than the text that it changes."""

import pytest
from drafting import BEFORE, IN_FORCE, base_text, resolution, warnings

LIMITS = base_text("""
    ### Regulation 1
    #### Limits
    1 This chapter applies to barges built on or after 1 March 1999.
    2 A lamp shall hang 2 m above the deck, as regulation 4.1 requires.
    3 The wick shall be dry. It shall be 1,200 mm long and last 8 hours.
""")


@pytest.mark.parametrize(
    ("lang", "heading", "instruction", "ref", "lead"),
    [
        (
            "es",
            "Regla 1",
            'En el párrafo 1, "1 de marzo de 1999" se sustituye por "1 de junio de 2009".',
            "I/1.1",
            "1 March 1999 is now 1 June 2009.",
        ),
        ("zh", "第1条", "在第1款中，“1999年3月1日”改为“2009年6月1日”。", "I/1.1", "1 March 1999 is now 1 June 2009."),
        ("pt", "Regra 1", 'No parágrafo 2, "2 m" é substituído por "3 m".', "I/1.2", "“2 m” is now “3 m”."),
        ("es", "Regla 1", 'En el párrafo 2, "4.1" se sustituye por "5.2".', "I/1.2", "“4.1” is now “5.2”."),
        (
            "es",
            "Regla 1",
            'En el párrafo 3, la última frase se sustituye por la siguiente:\n"Medirá 1 200 mm y durará 12 horas."',
            "I/1.3",
            "8 is now 12.",
        ),
    ],
)
def test_the_warning_leads_with_the_old_and_the_new_value(make, lang, heading, instruction, ref, lead):
    corpus = make(resolution(f"#### {heading}\n1 {instruction}", lang=lang), bases=[LIMITS])
    [warning] = corpus.show(ref, IN_FORCE)["warnings"]
    assert (warning["kind"], warning["message"][: len(lead)]) == ("outdated", lead)


def test_items_within_added_words_are_in_force_and_citable(make):
    annex = """
        #### Regla 1
        1 Se añade el texto nuevo siguiente después del párrafo 4:
        "A falta de cristal, podrá usarse:
        .1 una lámina de mica;
        una lámina de cuerno; o
        .3 papel aceitado."
    """
    corpus = make(resolution(annex, lang="es"))
    answer = corpus.show("I/1.4", IN_FORCE)
    assert warnings(answer) == {"outdated"}
    assert [(each["ref"], each["lang"], each["inferred"]) for each in answer["children"]] == [
        ("I/1.4.1", "es", False),
        ("I/1.4.2", "es", True),
        ("I/1.4.3", "es", False),
    ]
    item = corpus.show("I/1.4.3", IN_FORCE)
    assert (item["text"], warnings(item)) == ("papel aceitado.", {"other-language"})
    assert corpus.show("I/1.4.3", BEFORE)["status"] == "not-in-force"


def test_a_new_footnote_to_a_title_leaves_the_paragraphs_unwarned(make):
    annex = '#### Regla 1\n1 Se añade la siguiente nota a pie de página en el título de la regla 1:\n"* Véase la guía."'
    corpus = make(resolution(annex, lang="es"))
    assert (warnings(corpus.show("I/1", IN_FORCE)), warnings(corpus.show("I/1.1", IN_FORCE))) == ({"outdated"}, set())


def test_the_steering_trials_added_in_spanish_are_citable(real):
    answer = real.show("II-1/29.3.2.1", "2016-01-01")
    assert (answer["status"], answer["lang"]) == ("in-force", "es")
    assert answer["text"].startswith("durante las pruebas de mar")
