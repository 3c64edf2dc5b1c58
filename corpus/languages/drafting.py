"""Every language's drafting patterns and lexicon. Only reading a source needs them."""

import re
from functools import cache

from .language import Language
from .listing import LANGUAGES, NAMES, load

ALL = tuple(load(code, "drafting", Language(code)) for code in NAMES)
APPLIED = tuple(language for language in ALL if language.code in LANGUAGES)
BY_CODE = {language.code: language for language in ALL}


@cache
def in_any(field: str, applied: bool = True) -> re.Pattern[str]:
    """What a field matches in any applied language, or in any at all. The field's patterns must name no group."""
    patterns = (getattr(language, field) for language in (APPLIED if applied else ALL))
    return re.compile("|".join(f"(?i:{each[4:]})" if each.startswith("(?i)") else f"(?:{each})" for each in patterns))
