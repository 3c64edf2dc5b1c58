import re

import pytest

from inforce.corpus.text.patterns import lazy


def test_a_lazy_pattern_matches_with_its_flags():
    pattern = lazy("l[a-z]+", re.IGNORECASE)
    assert pattern.findall("Lamp, lid") == pattern.findall("Lamp, lid") == ["Lamp", "lid"]


def test_it_is_not_compiled_until_it_is_used():
    pattern = lazy("(")
    assert pattern.pattern == "("
    with pytest.raises(re.error):
        pattern.match("")
