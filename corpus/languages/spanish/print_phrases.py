"""The words of a printed text in Spanish."""

PRINT_PHRASES = {
    "print": "Imprimir",
    "print_chapter": "Imprimir el texto completo",
    "print_as_in_force": "Texto en vigor el {date}",
    "print_as_held": "Texto recogido para el {date}; faltan enmiendas",
    "print_not_in_force": "No está en vigor el {date}",
    "print_not_in_held": "No figura en el texto recogido para el {date}",
    "print_not_held": "No hay texto recogido para el {date}",
    "print_period": "Esta versión",
    "print_sources": "Fuentes",
    "print_inferred": "Un número entre [corchetes] faltaba o se leyó mal en la fuente y se ha deducido.",
    "print_needs_script": "Esta es la versión más reciente. Para otra fecha se necesita JavaScript.",
}
