"""Spanish."""

from ..names import Names

NAMES = Names(
    code="es", english="Spanish", own="Español", three_letters="spa", locale="es-ES", order=2, scan_data=("spa",)
)
