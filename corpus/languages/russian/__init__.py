"""Russian. Its versions are recognised and kept, never applied."""

from ..names import Names

NAMES = Names(code="ru", english="Russian", own="Русский", three_letters="rus", order=6, applied=False)
