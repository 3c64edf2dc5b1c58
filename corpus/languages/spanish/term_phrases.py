"""The site's words for defined terms and glossaries in Spanish."""

TERM_PHRASES = {
    "glossary": "Glosario",
    "glossary_about": "Términos definidos aquí, cada uno en su última redacción. No se ha traducido nada.",
    "glossary_none": "No se ha encontrado ninguna definición en el texto disponible.",
    "glossary_wider": "Definiciones que también rigen aquí:",
    "glossary_ceased": "Términos que han dejado de definirse",
    "term_not_held": "No disponible en {language}",
    "term_from": "Desde el {since}",
    "term_between": "Del {since} al {until}",
    "term_earlier": "Antes:",
    "term_reach": "Rige para: {places}",
    "term_on": "Definición a {date}",
    "glossary_index": "Índice de términos",
}
