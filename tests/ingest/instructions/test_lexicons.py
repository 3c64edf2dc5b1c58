"""What the scanner's shortcuts take for granted in every lexicon."""

import re

import pytest

from inforce.corpus.languages.drafting import APPLIED, BY_CODE
from inforce.ingest.instructions.tokens import VERBS, has_verb, tokenize


@pytest.mark.parametrize("language", APPLIED, ids=lambda each: each.code)
def test_verbs_are_written_in_lower_case_and_no_entry_has_a_group(language):
    for term, pattern in language.lexicon.items():
        assert not re.compile(pattern).groups, term
        if VERBS.intersection(term.split("+")) - {"keep"}:
            letters = re.sub(r"\\.", "", pattern)
            assert letters == letters.lower(), term


@pytest.mark.parametrize("text", ["Paragraph 2 IS DELETED.", "İnsert a paragraph.", "Paragraph 2 is replaCed by:"])
def test_a_verb_is_found_in_any_case(text):
    assert has_verb(text, BY_CODE["en"])


def test_changing_the_tokens_of_a_text_does_not_change_its_next_reading():
    tokens = tokenize("Paragraph (a) is deleted", BY_CODE["en"])
    tokens.clear()
    assert [each.term for each in tokenize("Paragraph (a) is deleted", BY_CODE["en"])] == [
        "paragraph",
        "number",
        "delete",
    ]
