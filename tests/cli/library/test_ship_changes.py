"""Whether a change reaches a ship, given the verdicts on the old and the new wording."""

import pytest

from inforce.cli.library.ship_changes import _reach

DAYS, FREE = ["2005-01-01", "2015-01-01"], "does-not-apply"
OLD, NEW = {"since": "2000-01-01", "until": "2009-12-31"}, {"since": "2010-01-01", "until": None}


def rows(version, verdict):
    return [version | {"ref": "I/2", "verdict": verdict}] if verdict else []


@pytest.mark.parametrize(
    ("was", "kept", "new", "reach"),
    [
        ("applies", None, "applies", "applies"),
        ("applies", "applies", FREE, FREE),  # the ship keeps the old wording
        ("applies", None, FREE, "applies"),  # the ship is released
        ("applies", "depends", FREE, "depends"),
        (FREE, None, "depends", "depends"),
        (FREE, None, FREE, FREE),
        (None, None, None, "depends"),
    ],
)
def test_a_change_of_words(was, kept, new, reach):
    assert _reach({"from": "I/2.1", "to": "I/2.1"}, rows(OLD, was), rows(OLD, kept) + rows(NEW, new), DAYS) == reach


@pytest.mark.parametrize(("kept", "reach"), [("applies", FREE), (None, "applies")])
def test_a_deletion_reaches_a_ship_unless_the_rule_survives_for_it(kept, reach):
    assert _reach({"from": "I/2.1", "to": None}, rows(OLD, "applies"), rows(OLD, kept), DAYS) == reach
