"""Every word of an instruction is used: with a word more, it is read rightly or refused."""

import random
import re

import pytest
from drafting import base_text, changes, operations, resolution

from inforce.corpus.model.operations import Unread, describe

# A space, or in Chinese a bar, stands wherever a word may be put in; ¶ starts a block.
VALID = {
    "en": [
        "Paragraph 2 is deleted .",
        'Paragraph 2 is replaced by the following :¶"2_Lamps_are_lit."',
        'In paragraph 2 , the word "lit" is replaced by "dimmed" .',
        'In paragraph 2 , the words "at_dusk" are inserted after "lit" .',
        'The following new paragraph 4 is added after paragraph 3 :¶"4_Lamps_are_lit."',
        "The second sentence of paragraph 2 is deleted .",
        "Paragraph 2 is renumbered as paragraph 5 .",
    ],
    "es": [
        "Se_suprime el párrafo 2 .",
        'Se_sustituye el párrafo 2 por el siguiente :¶"2_Hay_faroles."',
        'En el párrafo 2 , la palabra "luz" se_sustituye por "farol" .',
        'Se_añade el nuevo párrafo 4 después_del párrafo 3 :¶"4_Hay_faroles."',
        "Se_suprime la segunda frase del párrafo 2 .",
    ],
    "pt": [
        "É_suprimido o parágrafo 2 .",
        'O parágrafo 2 é_substituído pelo seguinte :¶"2_Há_lanternas."',
        'No parágrafo 2 , a palavra "luz" é_substituída por "lanterna" .',
        'É_aditado o novo parágrafo 4 após o parágrafo 3 :¶"4_Há_lanternas."',
        "É_suprimida a segunda frase do parágrafo 2 .",
    ],
    "zh": [
        "删除|第2款|。",
        "第2款|由|下文|替代|：¶“2 应点灯。”",
        "在|第2款|中|，|将|“点灯”|改为|“熄灯”|。",
        "在|第3款|之后|增加|新的|第4款|：¶“4 应点灯。”",
        "删除|第2款|第二句|。",
    ],
}
# Words that no lexicon has, and words that it has but that ask for something more.
STRANGE = {
    "en": [
        "not",
        "except",
        "until",
        "temporarily",
        "tankers",
        "partly",
        "unless",
        "half",
        "only",
        "provisionally",
        "Greek",
    ],
    "es": ["no", "salvo", "hasta", "temporalmente", "petroleros", "parcialmente", "mitad", "sólo", "provisionalmente"],
    "pt": ["não", "salvo", "temporariamente", "petroleiros", "parcialmente", "metade", "só", "provisoriamente"],
    "zh": ["不", "除外", "暂时", "油船", "仅", "半数", "直至2030年", "除非", "临时"],
}
DRAFTING = {
    "en": ["twice", "penultimate", "chapeau", "footnote", "before", "between", "remaining", '"oil"'],
    "es": ["penúltima", "encabezamiento", "antes de", "entre", "restantes", '"aceite"'],
    "pt": ["duas vezes", "penúltima", "proémio", "antes de", "entre", "restantes", '"óleo"'],
    "zh": ["两处", "倒数第二", "引导句", "脚注", "之前", "之间", "其余", "“油”"],
}


def with_word(pattern, lang, word="", chance=random):
    head, mark, below = pattern.partition("¶")
    pieces = head.split("|" if lang == "zh" else " ")
    if word:
        pieces.insert(chance.randrange(len(pieces)), word)
    text = ("" if lang == "zh" else " ").join(pieces) + mark + below
    return re.sub(r" (?=[,.:](?: |¶|$))", "", text).replace("_", " ")


def refused(read):
    return bool(read) and all(isinstance(each, Unread) for each in read)


@pytest.mark.parametrize("lang", VALID)
def test_a_word_that_is_not_understood_refuses_the_instruction(lang):
    chance = random.Random(lang)
    for pattern in VALID[lang]:
        assert not any(isinstance(each, Unread) for each in operations(with_word(pattern, lang), lang)), pattern
        for word in STRANGE[lang] * 4:
            text = with_word(pattern, lang, word, chance)
            assert refused(operations(text, lang)), text


@pytest.mark.parametrize("lang", VALID)
def test_a_drafting_word_changes_the_reading_or_refuses_it(lang):
    chance = random.Random(lang)
    ignored = []
    for pattern in VALID[lang]:
        plain = operations(with_word(pattern, lang), lang)
        for word in DRAFTING[lang] * 6:
            text = with_word(pattern, lang, word, chance)
            read = operations(text, lang)
            if not read or read == plain:
                ignored.append(text)
    assert sorted(set(ignored)) == []


@pytest.mark.parametrize(
    ("text", "word", "places"),
    [
        ("Paragraph 1 is deleted except its last sentence.", "except", ["I/3.1"]),
        ("Paragraph 1 is deleted (save for tankers).", "save", ["I/3.1"]),
        ("Paragraph 1 is deleted and paragraph 2 is deleted in winter.", "winter", ["I/3.1", "I/3.2"]),
        ("Paragraph 1 and its successor are deleted.", "successor", ["I/3"]),
        ("All paragraphs after paragraph 2 are deleted.", "paragraph 2", ["I/3"]),
        ('In paragraph 1, the words "lit" to "dusk" are deleted.', "dusk", ["I/3.1"]),
        ('In paragraph 5, the word "lit" near regulation 2 is deleted.', "near", ["I/3.5"]),
    ],
)
def test_a_refusal_names_the_word_and_aims_at_what_would_change(text, word, places):
    read = operations(text, "en")
    assert refused(read) and word in describe(read[0])
    assert [str(each.target) for each in read] == places


@pytest.mark.parametrize(
    "instruction",
    [
        'In paragraph 2, the text from "The wick" to the end is deleted.',
        'In paragraph 2, the words "The wick" to "daily." are deleted.',
        'In paragraph 2, the phrase starting "The wick" is deleted.',
        'In paragraph 2, the word "daily" and all that follows are replaced by "hourly."',
        'In paragraph 2, the words after "cleaned" are deleted.',
        'In paragraph 2, the word "shall" is replaced by "may" except in the first sentence.',
        'In paragraph 1, the word "green" is replaced by "red" with effect from 1 July 2015.',
        "The last sub-paragraph of paragraph 3 is deleted.",
    ],
)
def test_an_instruction_is_not_applied_in_part(make, instruction):
    corpus = make(resolution(f"Regulation 1\n1 {instruction}"))
    assert changes(corpus) == {}
    assert {each["kind"] for each in corpus.check()} == {"unapplied"}


@pytest.mark.parametrize(
    ("lang", "annex"),
    [
        ("es", 'Regla 1\n1 En el párrafo 2, la palabra "se" se sustituye por "no se", salvo en la primera frase.'),
        ("pt", 'Regra 1\n1 No parágrafo 2, a palavra "deve" é substituída por "pode", exceto na primeira frase.'),
    ],
)
def test_an_exception_is_refused_in_other_languages(make, lang, annex):
    corpus = make(resolution(annex, lang=lang), bases=[base_text(lang=lang)])
    assert changes(corpus, lang) == {}
    assert any(re.search("“(salvo|exceto)” in it are not understood", each["message"]) for each in corpus.check())
