"""French. Its versions are recognised and kept, never applied."""

from ..names import Names

NAMES = Names(
    code="fr", english="French", own="Français", three_letters="fra", order=5, applied=False, scan_data=("fra",)
)
