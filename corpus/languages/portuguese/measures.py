"""Numbers and units in Portuguese."""

from ..measures import Measures

MEASURES = Measures(
    decimal_comma=True,
    numbers={
        1: "um uma primeiro primeira",
        2: "dois duas segundo segunda ambos ambas",
        3: "tres terceiro terco",
        4: "quatro quarto",
        5: "cinco quinto quinta",
        6: "seis sexto",
        7: "sete",
        8: "oito",
        9: "nove",
        10: "dez",
        12: "doze",
        15: "quinze",
        18: "dezoito",
        20: "vinte",
        30: "trinta meia",
        40: "quarenta",
        50: "cinquenta metade",
        60: "sessenta",
        100: "cem",
    },
    metric_units="metro|litro|grama",
    units="tonelada|milha|grau|segundo|minuto|hora|dia|semana|mes|ano",
    plurals="s es",
)
