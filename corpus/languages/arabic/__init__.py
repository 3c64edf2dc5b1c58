"""Arabic. Its versions are recognised and kept, never applied."""

from ..names import Names

NAMES = Names(code="ar", english="Arabic", own="العربية", three_letters="ara", order=7, applied=False)
