"""English."""

from ..names import Names

NAMES = Names(
    code="en", english="English", own="English", three_letters="eng", locale="en-GB", order=1, scan_data=("eng",)
)
