"""The forms of the appendix: new entries, and replacement whole or by item."""

import pytest
from drafting import IN_FORCE, LATER, resolution

from inforce.corpus.model.addresses import APPENDIX
from inforce.corpus.model.amendment import Amendment, Step
from inforce.corpus.model.citation import Citation
from inforce.corpus.model.document import Instruction
from inforce.corpus.model.operations import Insert
from inforce.corpus.model.provision import Provision
from inforce.corpus.replay.apply import apply
from inforce.corpus.replay.tree import Node

LINES = [
    "1 Particulars of barge",
    "2 Details of lamps",
    "1 Green lamps",
    "2 Red lamps",
    "3 Wicks",
    "3 Details of bells",
    "1.1 Brass bells",
    "1.2 Iron bells",
    "2 Clappers",
    "3.1 Ropes",
    "3.2 Spare ropes",
    "THIS IS TO CERTIFY that this record is correct.",
]


def amended(paths, lang="en", held=("en",)):
    root = Node("instrument", "SOLAS", partial=True)
    root.attach(appendix := Node("chapter", APPENDIX, partial=True))
    appendix.attach(form := Node("form", "cargo-record", text=dict.fromkeys(held, "\n".join(LINES))))
    entries = tuple(Provision("paragraph", tuple(path.split(".")), text="Gongs") for path in paths)
    operation = Insert(Citation(APPENDIX, "cargo-record"), entries)
    step = Step({lang: Instruction("New entries are added:", 1, (operation,))}, {lang: "a.md"}, [{lang: operation}])
    apply(root, Amendment("MSC.901(70)", "SOLAS", "2008-05-16", "2010-01-01", "", [step]), 1, {}, [])
    return form, step.status


@pytest.mark.parametrize(
    ("paths", "after", "printed"),
    [
        (["3.4.1", "3.4.2", "3.4.3"], "3.2 Spare ropes", ["4.1 Gongs", "4.2 Gongs", "4.3 Gongs"]),
        (["2.4"], "3 Wicks", ["4 Gongs"]),
        (["3.1.3"], "1.2 Iron bells", ["1.3 Gongs"]),
        (["3.2.1"], "2 Clappers", ["2.1 Gongs"]),
    ],
)
def test_entries_take_their_place_in_their_section(paths, after, printed):
    form, outcome = amended(paths)
    at = LINES.index(after) + 1
    assert (outcome, form.caveats) == ("applied", [])
    assert form.text["en"].split("\n") == [*LINES[:at], *printed, *LINES[at:]]


def test_entries_in_another_language_stand_below_the_form():
    form, outcome = amended(["3.4.1", "3.4.2"], "es")
    assert (outcome, form.text["en"].split("\n")) == ("applied", LINES)
    assert [each.ref for each in form.walk() if "es" in each.text] == [f"Appendix/cargo-record.3.4.{n}" for n in (1, 2)]
    assert [each.kind for each in form.caveats] == ["outdated"]


def test_only_the_wording_without_the_entries_is_warned_of():
    form, _ = amended(["2.4"], "es", ("en", "es"))
    assert ("Gongs" in form.text["es"], "Gongs" in form.text["en"]) == (True, False)
    assert [(each.kind, each.langs) for each in form.caveats] == [("outdated", ("en",))]


def test_an_entry_with_no_place_is_refused():
    form, outcome = amended(["9.7.4"])
    assert (outcome, form.text["en"].split("\n")) == ("unapplied", LINES)
    assert [each.kind for each in form.caveats] == ["unapplied"]


FORM = """
    APPENDIX
    1 The Record of Equipment for the Passenger Ship Safety Certificate (Form P) is replaced by the following:
    "RECORD OF EQUIPMENT FOR THE PASSENGER SHIP SAFETY CERTIFICATE (FORM P)
    1 Number of lamps
    2 Number of {}
    3 Number of ropes"
"""


def test_a_form_is_replaced_whole(make):
    corpus = make(
        resolution(FORM.format("bells"), chapter=""),
        resolution(FORM.format("horns"), "MSC.902(71)", in_force=LATER, chapter=""),
    )
    first, second = (corpus.show("Appendix/passenger-record", day)["text"] for day in (IN_FORCE, LATER))
    assert "2 Number of bells" in first
    assert second == first.replace("bells", "horns")


def test_an_item_of_a_form_is_replaced(make):
    annex = """
        APPENDIX
        1 In the Record of Equipment for the Passenger Ship Safety Certificate (Form P), item 2 is replaced by the following:
        "2 Number of horns"
    """
    corpus = make(
        resolution(FORM.format("bells"), chapter=""), resolution(annex, "MSC.902(71)", in_force=LATER, chapter="")
    )
    first, second = (corpus.show("Appendix/passenger-record", day)["text"] for day in (IN_FORCE, LATER))
    assert second == first.replace("bells", "horns") != first
