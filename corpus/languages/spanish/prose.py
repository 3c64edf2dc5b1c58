"""Cross-references and small words in Spanish running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="cap[ií]tulos?",
    regulation="reglas?",
    paragraph="(?:sub-?)?p[áa]rrafos?",
    treaty_article="art[ií]culos?",
    annex="anexos?",
    appendix="ap[eé]ndices?",
    protocol="protocolos?",
    joint=",? (?:y|o|a|e) ",
    rest_of_date=r"de \w+ de",
    of="del?",
    belongs=" (?:del?|al?) (?:la |las |los )?",
    attached="al?",
    this="(?:est[ea]s?|presentes?) ",
    convention="(?:Convenio|Reglamento|[Rr]eglas)(?! (?:sobre|para|de |[Ii]nternacional|[A-Z]{2}))",
    article="la|el",
    other_document="anexo|resolu",
    abbreviations="n[úu]m|p[áa]rr|ej",
    conjunction="[yoe]",
    last_item="y|e",
    defines="es",
    verb=r"r[áa]n?\b",
    negating="in|im|des|a",
    weighty="no y o e ni",
    opposites=(("maximo", "minimo"), ("maxima", "minima"), ("interior", "exterior")),
)
