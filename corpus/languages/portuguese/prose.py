"""Cross-references and small words in Portuguese running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="cap[ií]tulos?",
    regulation="regras?",
    paragraph="(?:sub-?)?par[áa]grafos?",
    treaty_article="artigos?",
    annex="anexos?",
    appendix="ap[eê]ndices?",
    protocol="protocolos?",
    joint=",? (?:e|ou|a) ",
    rest_of_date=r"de \w+ de",
    of="d[oa]",
    belongs=" (?:(?:d[oa]s?|ao|à|a) |d(?=est[ea]))",
    attached="ao|à",
    this="(?:est[ea]s?|presentes?) ",
    convention="(?:Convenção|Regulamento|[Rr]egras)(?! (?:sobre|para|d[ea]s? |[Ii]nternacional|[A-Z]{2}))",
    other_document="anexo|resolu",
    abbreviations="n[úu]m",
    conjunction="e|ou",
    last_item="e",
    defines="é",
    verb=r"r[áa]\b",
    negating="in|im|des|a",
    weighty="e ou nao",
    opposites=(("maximo", "minimo"), ("maxima", "minima"), ("interior", "exterior")),
)
