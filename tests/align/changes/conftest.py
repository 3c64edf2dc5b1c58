"""Editions to compare and verify."""

import pytest
from drafting import base_text, write


@pytest.fixture
def edition(tmp_path):
    return lambda body, name="edition.md", lang="en": write(tmp_path, name, base_text(body, lang))
