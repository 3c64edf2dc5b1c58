"""Each module of phrases is whole in each language."""

from collections import Counter
from string import Formatter

import pytest
from drafting import ROOT

from inforce.corpus.languages.interface import phrases
from inforce.corpus.languages.listing import DEFAULT, LANGUAGES, load
from inforce.corpus.ships.ship import TYPES
from inforce.corpus.text.phrasing import figure

MODULES = sorted({"interface", *(path.stem for path in ROOT.glob("corpus/languages/*/*_phrases.py"))})


def placeholders(lang, module):
    own = load(lang, module, {})
    return {
        key: {name for _, name, _, _ in Formatter().parse(words) if name}
        for key, words in own.items()
        if key not in LANGUAGES
    }


@pytest.mark.parametrize("module", MODULES)
@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_each_language_has_each_phrase_with_the_same_placeholders(lang, module):
    assert placeholders(lang, module) == placeholders(DEFAULT, module) != {}


def test_each_module_is_loaded_and_no_key_hides_another():
    keys = Counter(key for module in MODULES for key in load(DEFAULT, module, {}))
    assert [key for key, count in keys.items() if count > 1 or key not in phrases(DEFAULT)] == []


def test_each_type_of_ship_has_a_name():
    assert {f"vessel_{each}" for each in TYPES} <= phrases(DEFAULT).keys()


def test_a_comma_is_not_left_to_be_read_as_a_decimal_point():
    assert [figure(lang, 12500.5) for lang in ("en", "es", "zh")] == ["12,500.5", "12 500,5", "12,500.5"]
