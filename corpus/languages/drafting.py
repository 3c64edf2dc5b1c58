"""Every language's drafting patterns and lexicon. Only reading a source needs them."""

from .language import Language
from .listing import LANGUAGES, NAMES, load

ALL = tuple(load(code, "drafting", Language(code)) for code in NAMES)
APPLIED = tuple(language for language in ALL if language.code in LANGUAGES)
BY_CODE = {language.code: language for language in ALL}
