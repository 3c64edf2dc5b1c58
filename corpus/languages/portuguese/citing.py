"""Citations and dates in Portuguese."""

from ..citing import Citing

CITING = Citing(
    left_out_picture="figura|fórmula|equação|imagem",
    captions={
        "chapter": "Capítulo {}",
        "part": "Parte {}",
        "section": "Secção {}",
        "regulation": "Regra {}",
        "appendix": "Apêndice {}",
        "annex": "Anexo {}",
        "article": "Artigo {}",
        "rule": "Regra {}",
        "protocol": "Protocolo {}",
        "preamble": "Preâmbulo",
        "articles": "Artigos",
        "rules": "Regras",
        "regulations": "Regras",
        "annexes": "Anexos",
    },
    unit="regra|cap[ií]tulo|par[áa]grafo",
    nouns={
        "part": "parte",
        "section": "sec?[çc][ãa]o",
        "chapter": "cap[ií]tulo",
        "annex": "anexo",
        "appendix": "ap[eê]ndice",
        "article": "artigo",
        "protocol": "protocolo",
        "preamble": "pre[aâ]mbulo",
        "articles": "artigos",
        "regulations": "regras",
        "annexes": "anexos",
        "of": "(?<= )(?:d[oa]|ao)(?= )",
    },
    rewrites=((r"(?<=\d)\.o(?![\w-])", ""),),  # "artigo 4.º"
    date="{day} de {month} de {year}",
    months="janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    month_spellings={"marco": 3},
    day_ending=r"\.?\s?[º°o]",
    before_month="de",
    before_year="de",
)
