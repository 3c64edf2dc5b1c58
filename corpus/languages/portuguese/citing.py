"""Citations and dates in Portuguese."""

from ..citing import Citing

CITING = Citing(
    captions={
        "chapter": "Capítulo {}",
        "part": "Parte {}",
        "section": "Secção {}",
        "regulation": "Regra {}",
        "appendix": "Apêndice",
    },
    unit="regra|cap[ií]tulo|par[áa]grafo",
    part="parte",
    date="{day} de {month} de {year}",
    months="janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    month_spellings={"marco": 3},
    day_ending=r"\.?\s?[º°o]",
    before_month="de",
    before_year="de",
)
