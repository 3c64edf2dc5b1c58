"""Whichever operation fails, each provision that it would have changed says so, and no other does."""

from functools import cache
from itertools import count
from unittest.mock import patch

import pytest
from drafting import BEFORE, IN_FORCE, LATER, base_text, build, resolution, walk, warnings, words, write
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from inforce.corpus.index.answers import within
from inforce.corpus.languages.messages import say
from inforce.corpus.model.citation import Citation, parse_ref
from inforce.corpus.model.operations import Unread
from inforce.corpus.replay import apply
from inforce.corpus.replay.session import Unapplied
from inforce.corpus.replay.tree import nearest

NAMES = ("anchor", "bilge", "capstan", "davit", "ensign")
BASE = base_text(
    "\n".join(
        f"### Regulation {unit}\n#### Stores {unit}\n"
        + "\n".join(
            f"{n} The {name} of deck {unit} shall be painted. It shall be dry." for n, name in enumerate(NAMES, 1)
        )
        for unit in (1, 2, 3)
    )
)
ADDRESSES = [f"I/{unit}{below}" for unit in (1, 2, 3, 4) for below in ("", *(f".{n}" for n in range(1, 9)))]
ACCORDINGLY = "and the subsequent paragraphs are renumbered accordingly"
DRAFTS = (
    'In paragraph {n}, the word "painted" is replaced by "oiled".',
    'Paragraph {n} is replaced by the following:\n"{n} Rust shall be removed."',
    'Paragraphs {n} to {m} are replaced by the following:\n"{n} Rust shall be removed."',
    "Paragraph {n} is deleted.",
    "Paragraphs {n} to {m} are deleted.",
    "The last sentence of paragraph {n} is deleted.",
    f"Paragraph {{n}} is deleted {ACCORDINGLY}.",
    f'The following new paragraph {{n}} is inserted {ACCORDINGLY}:\n"{{n}} Rust shall be removed."',
    'The following new paragraphs 6 and 7 are added:\n"6 Rust shall be removed.\n7 Salt shall be washed off."',
    "Paragraph 5 is renumbered as paragraph 6.",
    "Paragraph {n} is deleted and paragraph 5 is renumbered as paragraph {n}.",
    'The title is replaced by the following:\n"Paint"',
)
ON_REGULATIONS = (
    "Regulation 2 is deleted.",
    "Regulation 2 is deleted and the subsequent regulations are renumbered accordingly.",
    "Regulation 3 is renumbered as regulation 4.",
    'The following new regulation 4 is added:\n"Regulation 4\nRust\n1 Rust shall be removed."',
    "The following new regulation 2 is inserted and the subsequent regulations are renumbered accordingly:\n"
    '"Regulation 2\nRust\n1 Rust shall be removed."',
)
instructions = st.builds(lambda draft, n: draft.format(n=n, m=n + 2), st.sampled_from(DRAFTS), st.integers(1, 3))


def tampering(name, position, change_it):
    """Pass one operation of the amending resolution through `change_it` on its way to a function of replay."""
    original, counter = getattr(apply, name), count()

    def instead(session, change):
        chosen = session.amendment.in_force == IN_FORCE and next(counter) == position
        return original(session, change_it(session, change) if chosen else change)

    return patch.object(apply, name, instead)


def fail(session, change):
    raise Unapplied(say("reason.line_end"), nearest(session.root, next(iter(change.values())).target)[0])


def not_reading(position, target):
    return tampering(
        "_attempt", position, lambda _, change: dict.fromkeys(change, Unread(target, say("reason.no_verb")))
    )


def said(answer):
    return answer["status"], [
        (each["ref"], words(each)) for top in (answer, *answer.get("rivals", ())) for each in walk(top)
    ]


def answers(folder, source):
    corpus = build(folder, source, bases=[BASE])
    try:
        operations = sum(len(step["operations"]) for step in corpus.explain("MSC.901(70)"))
        return {ref: corpus.show(ref, IN_FORCE) for ref in ADDRESSES}, operations
    finally:
        corpus.close()


def warned(answer):
    return any(each["warnings"] for each in walk(answer))


@pytest.fixture(scope="module")
def rightly(tmp_path_factory):
    """The answers when nothing fails. Many examples differ only in which operation does."""
    return cache(lambda source: answers(tmp_path_factory.mktemp("right"), source))


@settings(max_examples=60, phases=[Phase.generate])
@given(first=instructions, second=instructions | st.sampled_from(ON_REGULATIONS), choice=st.integers(0, 11))
def test_any_failure_warns_on_all_that_differs_and_nothing_unrelated(tmp_path_factory, rightly, first, second, choice):
    source = resolution(f"#### Regulation 1\n1 {first}\n#### Regulation 2\n2 {second}")
    right, operations = rightly(source)
    assert not any(each["kind"] == "unapplied" for answer in right.values() for each in answer["warnings"])
    with tampering("_carry_out", choice % operations, fail):
        given_, _ = answers(tmp_path_factory.mktemp("failed"), source)
    differing = {ref for ref in ADDRESSES if said(right[ref]) != said(given_[ref])}
    assert differing
    assert {ref for ref in differing if not warned(given_[ref])} == set()
    alarms = {ref for ref in ADDRESSES if warned(given_[ref]) and not warned(right[ref])} - differing
    assert {ref for ref in alarms if given_[ref]["status"] == "in-force"} == set()
    assert all(any(within(ref, unit) for unit in differing) for ref in alarms)


def unread(make, target, *later):
    with not_reading(0, target):
        return make(resolution("#### Regulation 1\n1 Paragraph 4 is deleted."), *later)


@pytest.mark.parametrize(
    ("target", "touched", "spared"),
    [
        ("I/1.3", ["I/1.3", "I/1.3.2", "I/1.3.4"], ["I/1.2", "I/1.5", "I/2"]),
        ("I/1.5", ["I/1", "I/1.5", "I/1.5.1"], ["I/1.4", "I/1.6"]),
        ("I/1.9", ["I/1.1", "I/1.9"], ["I/2.1"]),
        ("I/4", ["I", "I/4", "I/4.1"], ["I/3", "I/5"]),
        ("I", ["I/2.2.1", "I/9"], ["V/1"]),
        ("V", ["V", "V/1.2"], ["I/1", "VI/1"]),
        ("V/2", ["V/2.1"], ["V/1", "I/1"]),
        ("", ["I", "I/3(a)(i)", "I/9", "V/1"], []),
    ],
)
def test_what_was_not_read_warns_on_its_target_and_no_further(make, target, touched, spared):
    corpus = unread(make, parse_ref(target) if target else Citation())
    assert [ref for ref in touched + spared if "unapplied" in warnings(corpus.show(ref, IN_FORCE))] == touched
    assert not any("unapplied" in warnings(corpus.show(ref, BEFORE)) for ref in touched)


def afterwards(annex):
    return resolution(f"#### Regulation 1\n{annex}", "MSC.902(71)", "2010-05-01", LATER)


def test_a_warning_outlasts_a_change_of_words_but_not_a_new_text(make):
    annex = '1 In paragraph 1, "green" is replaced by "red".\n2 Paragraph 4 is replaced by the following:\n"4 Glass shall be thick."'
    corpus = unread(make, parse_ref("I/1"), afterwards(annex))
    assert warnings(corpus.show("I/1.1", LATER)) == {"unapplied"}
    assert warnings(corpus.show("I/1.4", LATER)) == set()
    assert [each["kind"] for each in corpus.search("red", LATER)[0]["warnings"]] == ["unapplied"]


def test_items_that_outlive_their_chapeau_keep_its_warning(make):
    corpus = unread(
        make, parse_ref("I/1.3"), afterwards('1 Paragraph 3 is replaced by the following:\n"3 The mate shall log:"')
    )
    answer = corpus.show("I/1.3.2", LATER)
    assert (answer["status"], warnings(answer)) == ("in-force", {"unapplied"})


def test_a_missing_provision_is_no_longer_warned_of_once_it_is_supplied(make):
    corpus = unread(
        make, parse_ref("I/1.5"), afterwards('1 The following new paragraph 5 is added:\n"5 Oil shall be clean."')
    )
    assert warned(corpus.show("I/1", IN_FORCE))
    assert not warned(corpus.show("I/1", LATER))


def test_an_unread_clause_beside_a_deletion_warns_on_the_paragraphs_that_may_have_moved(make):
    with not_reading(1, parse_ref("I/1.2")):
        corpus = make(resolution(f"#### Regulation 1\n1 Paragraph 2 is deleted {ACCORDINGLY}."))
    assert [n for n in range(1, 5) if warned(corpus.show(f"I/1.{n}", IN_FORCE))] == [2, 3, 4]


def test_an_insertion_at_a_number_that_is_taken_warns_on_those_after_it(make):
    corpus = make(resolution('#### Regulation 1\n1 The following new paragraph 2 is added:\n"2 Oil shall be clean."'))
    assert [n for n in range(1, 7) if warned(corpus.show(f"I/1.{n}", IN_FORCE))] == [2, 3, 4, 5]


def test_warnings_on_missing_numbers_survive_the_adding_of_a_later_resolution(make, tmp_path):
    corpus = make(
        resolution('#### Regulation 1\n1 The following new paragraph 7.2 is added:\n"7.2 Oil shall be clean."')
    )
    corpus.ingest(write(tmp_path, "later.md", afterwards('1 In paragraph 1, "green" is replaced by "red".')))
    assert [warnings(corpus.show(ref, LATER)) for ref in ("I/1.7.2", "I/1.1")] == [{"unapplied"}, set()]
