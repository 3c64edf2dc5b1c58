"""A base text that gives each paragraph in one language and then in another."""

import random
from itertools import pairwise

import pytest
from drafting import BASE_DAY, base_text, blocks, build, outline, regulation, walk, write

ENGLISH = "1 Every barge shall show a green lamp at the head of the mast.", "2 The lamp shall be cleaned by the keeper."
SPANISH = "1 Toda gabarra mostrará un farol verde en el tope del palo.", "2 El farol se limpiará por el farolero."
FRENCH = "1 Le chaland doit montrer un feu vert sur le mât.", "2 Le feu doit être nettoyé par le gardien."


def lines(lang):
    return base_text(lang=lang).strip().split("\n\n")


def in_turn(*texts):
    return [line for same in zip(*texts, strict=True) for line in same]


def shown(corpus, lang):
    answer = corpus.show("I", BASE_DAY, lang)
    return [(each["ref"], each["heading"], each["text"], each["closing"], each["warnings"]) for each in walk(answer)]


@pytest.mark.parametrize("most", [1, 4])
@pytest.mark.parametrize("langs", ["en es", "es en", "zh en", "pt en", "es pt", "en es zh"])
def test_each_language_reads_as_it_does_in_a_file_of_its_own(tmp_path, langs, most):
    texts, dice, cuts = [lines(lang) for lang in langs.split()], random.Random(langs), [0]
    while cuts[-1] < len(texts[0]):
        cuts.append(cuts[-1] + dice.randint(1, most))
    mixed = build(tmp_path / "a", bases=[blocks(*(x for a, b in pairwise(cuts) for text in texts for x in text[a:b]))])
    apart = build(tmp_path / "b", bases=[blocks(*text) for text in texts])
    for lang in langs.split():
        assert shown(mixed, lang) == shown(apart, lang)
    assert len(mixed.check()) == len(apart.check())


def test_headings_may_share_a_line_and_a_table_serves_both(tmp_path):
    heads = "## CHAPTER I / CAPÍTULO I", "### Regulation 1 / Regla 1", "#### Lamps / Faroles"
    corpus = build(tmp_path, bases=[blocks(*heads, *in_turn(ENGLISH, SPANISH), "| 20 m | 2 |", "| 40 m | 3 |")])
    for lang, title, (first, second) in (("en", "Lamps", ENGLISH), ("es", "Faroles", SPANISH)):
        assert outline(corpus.show("I/1", BASE_DAY, lang)) == {
            "I/1": title,
            "I/1.1": first[2:],
            "I/1.2": f"{second[2:]}\n20 m\t2\n40 m\t3",
        }
    assert corpus.check() == []


@pytest.mark.parametrize("other", [SPANISH, FRENCH, [each[2:] for each in SPANISH]])
def test_a_translation_without_headings_stays_out_of_the_provisions(tmp_path, other):
    corpus = build(tmp_path, bases=[regulation(in_turn(ENGLISH, other))])
    assert outline(corpus.show("I/1", BASE_DAY)) == {"I/1": "Rules", "I/1.1": ENGLISH[0][2:], "I/1.2": ENGLISH[1][2:]}
    assert corpus.check() == []


def test_paragraphs_left_untranslated_are_one_text(tmp_path):
    text = [f"{n} {each[2:]}" for n, each in enumerate(in_turn(ENGLISH, SPANISH), 1)]
    assert list(outline(build(tmp_path, bases=[regulation(text)]).show("I/1", BASE_DAY)).values())[1:] == [
        each[2:] for each in text
    ]


def test_a_lone_paragraph_of_no_clear_language_is_refused(tmp_path):
    path = write(tmp_path, "a.md", regulation([*in_turn(ENGLISH, SPANISH), "3 Radar: normal."]))
    (skipped,) = build(tmp_path, bases=[]).ingest(path, write(tmp_path, "b.md", base_text()), base_on=BASE_DAY)[
        "skipped"
    ]
    assert "the language of line 17 cannot be told" in str(skipped)
