"""Stored messages are read back into their templates, and worded in each language."""

import ast
import random
import re
from collections import Counter
from functools import cache
from string import Formatter

import pytest
from drafting import ROOT
from stored_messages import stored

from inforce.corpus.languages.listing import DEFAULT, LANGUAGE_NAMES, LANGUAGES
from inforce.corpus.languages.messages import MESSAGES, Messages, say
from inforce.corpus.model.answer import walk
from inforce.corpus.text import message_reading, messages
from inforce.corpus.text.dates import spell_date
from inforce.corpus.text.message_reading import SLOTS, WHOLE, slot_of
from inforce.corpus.text.messages import language_of, translated, understood, without_instruction

ENGLISH = MESSAGES[DEFAULT].templates
OTHERS = [lang for lang in LANGUAGES if lang != DEFAULT]
SOURCES = [path for top in ("corpus", "ingest", "align", "site", "cli") for path in (ROOT / top).rglob("*.py")]
REFS = ["II-1/3-5.2", "V/12(m)", "Article VIII(b)", "Rule 19(d)", "II-2/Part B", "VI/Appendix VII", "Appendix/cargo.3"]
PLAIN = {
    **dict.fromkeys(("ref", "refs", "choices", "place"), REFS),
    **dict.fromkeys(("count", "line", "positions"), ["2", "17"]),
    "day": ["2004-07-01"],
    "symbol": ["MSC.57(67)", "CONF.1(1988)", "MEPC.1(2)/Corr.1", "BASE-1974"],
    "file": ["act.md", "my scans/annex (2).pdf"],
    "seam": ["¦"],
    "step": ["2.1", "(b)"],
    "number": ["3-5", "2.1"],
    "part": ["Part B"],
    "values": ["1,600", "2.5"],
}
QUOTED = ["lamp", "wick {0} 100%", "灯芯", "<b>oil</b>", "x: y", "1 July 2002 English"]


def placeholders(template):
    return Counter(name for _, name, _, _ in Formatter().parse(template) if name)


def keys_of(slot):
    return [key for key in ENGLISH if key.partition(".")[0] in slot.families.split()]


def invented_value(name, chance, depth, quoted):
    slot, kind = slot_of(name), name.rstrip("23")
    if kind not in SLOTS:
        quoted.append(chance.choice(QUOTED[:4] if kind == "name" else QUOTED))
        return quoted[-1]

    def item():
        if kind in PLAIN and (depth or not keys_of(slot) or chance.random() < 0.5) and chance.random() < 0.9:
            return chance.choice(PLAIN[kind])
        if slot.families == "date":
            return spell_date(f"20{chance.randint(10, 30)}-0{chance.randint(1, 9)}-1{chance.randint(0, 9)}")
        if slot.families == "language":
            return chance.choice(list(LANGUAGE_NAMES.values()))
        keys = ["warning.outdated"] if kind == "warning" else keys_of(slot)
        if not keys or (depth > 1 and kind in PLAIN):
            return chance.choice(PLAIN[kind])
        return invented(chance.choice(keys), chance, depth + 1, quoted)

    return ENGLISH[slot.separator].join(item() for _ in range(chance.randint(1, 3))) if slot.separator else item()


def invented(key, chance, depth, quoted):
    return say(key, **{name: invented_value(name, chance, depth, quoted) for name in placeholders(ENGLISH[key])})


@pytest.mark.parametrize("lang", OTHERS)
def test_each_language_has_each_template_with_the_same_placeholders(lang):
    own = MESSAGES[lang].templates
    assert {key: placeholders(own[key]) for key in own} == {key: placeholders(ENGLISH[key]) for key in ENGLISH}


def test_each_template_can_be_reached():
    reached = {key for slot in SLOTS.values() for key in (*keys_of(slot), slot.separator)}
    assert ENGLISH.keys() - reached == set()


@pytest.mark.parametrize("key", keys_of(SLOTS[WHOLE]))
def test_round_trip(key):
    chance = random.Random(key)
    for _ in range(12):
        quoted = []
        message = invented(key, chance, 0, quoted)
        found, values = understood(message) or pytest.fail(message)
        assert (found, say(found, **values)) == (key, message)
        assert translated(message, DEFAULT) == message
        for lang in OTHERS:
            said = translated(message, lang)
            assert said != message and language_of(message, lang) == lang
            assert all(words in said for words in quoted), said


@pytest.mark.parametrize(
    ("message", "lang", "expected"),
    [
        (
            "not applied, because III/20.1 has no sentence 2: Trim the wick: twice.",
            "es",
            "no se ha aplicado porque no se encuentra la frase 2 en III/20.1: Trim the wick: twice.",
        ),
        (
            "1 July 2002 is now 1 May 2012. MSC.1(2) changed this, but is held only in Spanish and Chinese: 1 July 2002",
            "zh",
            "2002年7月1日现为2012年5月1日。MSC.1(2)修改了此处，但仅收录其西班牙文和中文文本：1 July 2002",
        ),
        ('replace "o lamp" with "a wick" in title of V/3', "pt", "substituir «o lamp» por «a wick» no título de V/3"),
        ("delete V/3, V/4 to V/6", "es", "suprimir V/3, V/4 a V/6"),
        ('"oil" is not in the footnote to V/3', "es", "«oil» no figura en la nota a pie de página de V/3"),
        (
            "not applied, because its verb cannot be read: a page here is missing; the Spanish has it",
            "pt",
            "não foi aplicada porque não é possível ler o seu verbo: a page here is missing; the Spanish has it",
        ),
    ],
)
def test_what_is_nested_is_translated_and_what_is_quoted_is_not(message, lang, expected):
    assert translated(message, lang) == expected


@pytest.mark.parametrize("message", ["", "the lamp is out", "not applied, because the lamp is out: Trim it."])
def test_a_message_that_matches_nothing_stays_english(message):
    assert (understood(message), translated(message, "es"), language_of(message, "es")) == (None, message, "en")


def test_a_language_that_lacks_a_nested_template_keeps_the_whole_in_english(monkeypatch):
    few = Messages({"warning.not_applied": "non {reason}"})
    monkeypatch.setattr(messages, "MESSAGES", {"xx": few})
    message = say("warning.not_applied", reason=say("reason.no_verb"))
    assert (translated(message, "xx"), language_of(message, "xx")) == (message, "en")


def test_the_instruction_can_be_left_off():
    outdated = say("warning.outdated", symbol="MSC.1(2)", languages="English", instruction="Trim: it")
    message = say("warning.with_gist", gist=say("gist.words", old="a", new="b"), warning=outdated)
    assert without_instruction(message, "en") == "“a” is now “b”. MSC.1(2) changed this, but is held only in English"
    assert without_instruction(message, "zh").endswith("仅收录其英文文本")
    assert without_instruction("superseded by MSC.1(2)", "es") == "sustituida por MSC.1(2)"


@pytest.mark.parametrize(
    "message",
    [
        "not applied, because " * 400 + ": " * 400,
        "delete " + "V/3 to " * 500 + '"',
        "replace " + '"a" with "b" in ' * 300,
        "this version reads as: " + "delete V/3; " * 300 + "x is followed: " * 50,
        "1 is now 2. " * 300,
    ],
)
def test_the_work_of_reading_is_bounded(message):
    message_reading._read.cache_clear()
    understood(message)
    assert message_reading._read.cache_info().misses < 20_000


@cache
def all_calls():
    trees = ((path.name, ast.parse(path.read_text("utf-8"))) for path in SOURCES)
    return [(name, node) for name, tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)]


def calls(*names):
    return [
        (name, call) for name, call in all_calls() if getattr(call.func, "id", getattr(call.func, "attr", "")) in names
    ]


def test_each_call_gives_its_template_all_its_values():
    checked = 0
    for name, call in calls("say"):
        for key in (each.value for each in ast.walk(call.args[0]) if isinstance(each, ast.Constant)):
            if isinstance(key, str) and re.fullmatch(r"[a-z]+\.[a-z_]*[a-z]", key):
                assert placeholders(ENGLISH[key]).keys() <= {each.arg for each in call.keywords}, (name, key)
                checked += 1
    assert checked > 150


def test_no_message_is_worded_outside_the_catalogue():
    sinks = "Unapplied", "Unreadable", "Unclear", "Unread", "NoChange", "Finding", "Doubt", "Caveat"
    arguments = [
        (name, argument)
        for name, call in calls(*sinks, "warn", "report", "append")
        if getattr(call.func, "attr", "") != "append" or "remarks" in ast.unparse(call.func)
        for argument in call.args
    ]
    worded = [(name, ast.unparse(each)) for name, each in arguments if isinstance(each, ast.Constant | ast.JoinedStr)]
    assert len(arguments) > 150
    assert [each for each in worded if re.search(r"\w \w", each[1])] == []


def said_by(corpus):
    yield from corpus._ask(lambda index: list(stored(index.db)))
    yield from (place["message"] for finding in corpus.check() for place in finding["places"])
    for day, lang in (("1990-01-01", "pt"), ("2030-01-01", "zh")):
        for ref in ("II-1", "V", "V/99", "II-1/3.99"):
            answer = corpus.show(ref, day, lang)
            yield from (warning["message"] for each in walk(answer) for warning in each["warnings"])
            yield from filter(None, [answer.get("hint")])


@pytest.mark.parametrize("name", ["sample", "real"])
def test_all_that_a_corpus_says_is_understood(name, request):
    said = set(said_by(request.getfixturevalue(name)))
    assert len(said) > 10
    assert [each for each in said if any(language_of(each, lang) != lang for lang in OTHERS)] == []
