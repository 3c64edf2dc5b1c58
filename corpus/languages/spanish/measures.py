"""Numbers and units in Spanish."""

from ..measures import Measures

MEASURES = Measures(
    decimal_comma=True,
    numbers={
        1: "un uno una primer primero primera",
        2: "dos segundo segunda ambos ambas",
        3: "tres tercer tercero tercera tercio",
        4: "cuatro cuarto cuarta",
        5: "cinco quinto quinta",
        6: "seis sexto",
        7: "siete",
        8: "ocho",
        9: "nueve",
        10: "diez",
        12: "doce",
        15: "quince",
        18: "dieciocho",
        20: "veinte",
        24: "veinticuatro",
        30: "treinta media",
        40: "cuarenta",
        50: "cincuenta mitad",
        60: "sesenta",
        100: "cien",
    },
    metric_units="metro|litro|gramo",
    units="tonelada|milla|nudo|grado|segundo|minuto|hora|dia|semana|mes|ano",
    plurals="s es",
)
