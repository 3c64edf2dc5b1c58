"""The corpus that the tests of the store start from."""

import pytest
from drafting import base_text, build, write
from writers import FIRST, SECOND


@pytest.fixture
def folder(tmp_path):
    """A corpus of a base text and one resolution. Beside it are two files that it does not hold."""
    build(tmp_path, FIRST).close()
    write(tmp_path, "second.md", SECOND)
    write(tmp_path, "es.md", base_text(lang="es"))
    return tmp_path / "corpus"
