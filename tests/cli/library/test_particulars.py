"""A ship's particulars are understood, or refused with the cause."""

from datetime import date

import pytest

from inforce.cli import InforceError
from inforce.cli.library.particulars import ship_of
from inforce.corpus.ships.ship import Ship

CARGO = {"type": "cargo", "keel": "2004-03-01"}


def test_options_override_a_file(tmp_path):
    (tmp_path / "ship.toml").write_text(
        'type = "Oil tanker"\nkeel = 2004-03-01\ngt = 5000\nlength = 99.5\n', "utf-8-sig"
    )
    ship = ship_of(
        tmp_path / "ship.toml", {"gt": "600", "length": None, "passengers": 0, "delivered": date(2005, 1, 2)}
    )
    assert ship == Ship("oil-tanker", "2004-03-01", gt=600, length=99.5, passengers=0, delivered="2005-01-02")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"type": "tanker"}, "did you mean oil-tanker or chemical-tanker"),
        ({"type": "yacht"}, "choose from passenger"),
        ({"keel": None}, "keel must be given"),
        ({"keel": 2004}, "keel must be a date"),
        ({"contract": "01/02/2003"}, "contract: .*ambiguous"),
        ({"delivered": "2003-01-01"}, "delivered .* before its keel"),
        ({"delivered": "2005-01-01", "contract": "2006-01-01"}, "before its contract"),
        ({"gt": -5}, "gt must be more than 0"),
        ({"dwt": "nan"}, "dwt must be a number"),
        ({"length": True}, "length must be a number"),
        ({"passengers": 1.5}, "whole number"),
        ({"passengers": 40, "persons": 30}, "cannot be below passengers"),
        ({"lenght": 80}, "no particular 'lenght'; did you mean length"),
    ],
)
def test_impossible_particulars(given, cause):
    with pytest.raises(InforceError, match=cause):
        ship_of(CARGO | given, {})


@pytest.mark.parametrize(("text", "cause"), [(None, "cannot read"), ("gt =", "not valid TOML"), ("flag = 1", "'flag'")])
def test_a_bad_file_is_named(tmp_path, text, cause):
    if text:
        (tmp_path / "ship.toml").write_text(text)
    with pytest.raises(InforceError, match=cause) as raised:
        ship_of(tmp_path / "ship.toml", CARGO)
    assert "ship.toml" in str(raised.value)
