"""Citations and dates in Spanish."""

from ..citing import Citing

CITING = Citing(
    captions={
        "chapter": "Capítulo {}",
        "part": "Parte {}",
        "section": "Sección {}",
        "regulation": "Regla {}",
        "appendix": "Apéndice {}",
        "annex": "Anexo {}",
        "article": "Artículo {}",
        "rule": "Regla {}",
        "protocol": "Protocolo {}",
        "preamble": "Preámbulo",
        "articles": "Artículos",
        "rules": "Reglas",
        "regulations": "Reglas",
        "annexes": "Anexos",
    },
    unit="regla|cap[ií]tulo|p[áa]rrafo",
    nouns={
        "part": "parte",
        "section": "secci[oó]n",
        "chapter": "cap[ií]tulo",
        "annex": "anexo",
        "appendix": "ap[eé]ndice",
        "article": "art[ií]culo",
        "protocol": "protocolo",
        "preamble": "pre[aá]mbulo",
        "articles": "art[ií]culos",
        "regulations": "reglas",
        "annexes": "anexos",
        "of": "(?<= )(?:del|de la|de|al)(?= )",
    },
    latin={"quáter": "quater", "nonies": "novies"},
    date="{day} de {month} de {year}",
    months="enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    month_spellings={"setiembre": 9},
    day_ending=r"\.?\s?[º°o]",
    before_month="de",
    before_year="del?",
)
