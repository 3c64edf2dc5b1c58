"""Cross-references and small words in Spanish running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="cap[ií]tulos?",
    regulation="reglas?",
    paragraph="(?:sub-?)?p[áa]rrafos?",
    joint=",? (?:y|o|a|e) ",
    rest_of_date=r"de \w+ de",
    of="del?",
    of_chapter="del (?i:cap[ií]tulo)",
    of_regulation="de la (?i:regla)",
    this_instrument=r"(?:esta|este|(?:la |el )?presente)\b|(?:cap[ií]tulo|la regla) ",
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
