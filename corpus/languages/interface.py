"""The site's own words. What a language's `interface.py` leaves out is said in English."""

from .listing import DEFAULT, LANGUAGE_NAMES, LANGUAGES, NAMES, Topic

_INTERFACE: Topic[dict[str, str]] = Topic("interface", {})
OWN_NAMES = {code: NAMES[code].own or NAMES[code].english for code in LANGUAGES}


def phrases(lang: str) -> dict[str, str]:
    """Each phrase by its key. A language's code is the key of its name."""
    return LANGUAGE_NAMES | _INTERFACE[DEFAULT] | _INTERFACE[lang]
