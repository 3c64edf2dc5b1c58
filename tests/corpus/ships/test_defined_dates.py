"""A delivery date that the text defines elsewhere, where contract and keel count too."""

import pytest

from inforce.corpus.ships.conditions import evaluate
from inforce.corpus.ships.reading import read_scope
from inforce.corpus.ships.ship import Ship

TEXT = "Oil tankers delivered after 1 June 1990, as defined in regulation 1.4, shall carry a spare lamp."


@pytest.mark.parametrize(("delivered", "holds"), [("1991-01-01", True), ("1989-06-01", None), ("1975-01-01", False)])
def test_a_ship_delivered_shortly_before_is_not_left_out(delivered, holds):
    ship = Ship("oil-tanker", f"{int(delivered[:4]) - 1}-01-01", delivered=delivered)
    assert evaluate(read_scope(TEXT, "en"), ship).holds is holds
