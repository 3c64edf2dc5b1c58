"""Cross-references and small words in Portuguese running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="cap[ií]tulos?",
    regulation="regras?",
    paragraph="(?:sub-?)?par[áa]grafos?",
    joint=",? (?:e|ou|a) ",
    rest_of_date=r"de \w+ de",
    of="d[oa]",
    of_chapter="do (?i:cap[ií]tulo)",
    of_regulation="da (?i:regra)",
    this_instrument=r"(?:d?esta|d?este|presente)\b|(?:cap[ií]tulo|regra) ",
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
