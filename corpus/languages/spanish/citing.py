"""Citations and dates in Spanish."""

from ..citing import Citing

CITING = Citing(
    captions={
        "chapter": "Capítulo {}",
        "part": "Parte {}",
        "section": "Sección {}",
        "regulation": "Regla {}",
        "appendix": "Apéndice",
    },
    unit="regla|cap[ií]tulo|p[áa]rrafo",
    part="parte",
    latin={"quáter": "quater", "nonies": "novies"},
    date="{day} de {month} de {year}",
    months="enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    month_spellings={"setiembre": 9},
    day_ending=r"\.?\s?[º°o]",
    before_month="de",
    before_year="del?",
)
