"""The format number in corpus.toml."""

import re
import tomllib

from ..model.errors import InforceError
from .paths import FORMAT, SETTINGS

_LINE = re.compile(rb"""(?m)^((?:\xef\xbb\xbf)?[ \t]*["']?format["']?[ \t]*=[ \t]*)[^\s#]+""")


def stored_format(settings: bytes) -> int:
    """The format of settings that are known to be valid."""
    return int(tomllib.loads(settings.decode("utf-8-sig", "replace"))["format"])


def with_present_format(settings: bytes) -> bytes:
    """The same bytes but for the number, so that the user's comments and instruments stay."""
    changed = _LINE.sub(rb"\g<1>%d" % FORMAT, settings, count=1)
    if stored_format(changed) != FORMAT:
        raise InforceError(f"the first line of {SETTINGS} should be: format = {stored_format(settings)}")
    return changed
