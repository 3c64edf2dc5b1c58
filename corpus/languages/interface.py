"""The site's own words. What a language leaves out is said in English."""

from .listing import DEFAULT, LANGUAGE_NAMES, LANGUAGES, NAMES, Topic

_SUBJECTS = ("search", "term", "ship", "change", "print", "report")
_MODULES = ("interface", *(f"{subject}_phrases" for subject in _SUBJECTS))
_TOPICS: list[Topic[dict[str, str]]] = [Topic(module, {}) for module in _MODULES]
OWN_NAMES = {code: NAMES[code].own or NAMES[code].english for code in LANGUAGES}


def phrases(lang: str) -> dict[str, str]:
    """Each phrase by its key. A language's code is the key of its name."""
    return LANGUAGE_NAMES | {
        key: words for code in (DEFAULT, lang) for each in _TOPICS for key, words in each[code].items()
    }
