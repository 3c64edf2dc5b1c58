"""Portuguese."""

from ..names import Names

NAMES = Names(
    code="pt", english="Portuguese", own="Português", three_letters="por", locale="pt-PT", order=4, scan_data=("por",)
)
