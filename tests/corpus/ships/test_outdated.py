"""Dates that an amendment held in another language only has moved or added."""

import pytest

from inforce.corpus.languages.messages import say
from inforce.corpus.ships.outdated import inserted_words, moved_dates


def warning(instruction="...", old="", new=""):
    said = say("warning.outdated", symbol="MSC.900(99)", languages="Spanish", instruction=instruction)
    return say("warning.with_gist", gist=say("gist.values", values=old, values2=new), warning=said) if old else said


@pytest.mark.parametrize(
    ("old", "new", "moves"),
    [
        ("1 May 2001", "1 May 2011, 500", {"2001-05-01": "1 May 2011"}),
        ("1 May 2001, 2 May 2003", "1 May 2011, 2 May 2013", {"2001-05-01": "1 May 2011", "2003-05-02": "2 May 2013"}),
        ("1 May 2001, 2 May 2003", "1 May 2011", {}),
        ("", "", {}),
    ],
)
def test_each_old_date_is_paired_with_its_new_one(old, new, moves):
    assert moved_dates(warning("1 de mayo de 1990, 1 de mayo de 1991", old, new)) == moves


def test_dated_words_that_are_added():
    added = warning('Tras "los buques" se añade "construidos antes del 1 de mayo de 2001".')
    assert inserted_words(added) == [("los buques construidos antes del 1 de mayo de 2001", "es")]
    assert inserted_words(warning('Tras "los buques" se añade "de carga".')) == []
