"""The site's words for defined terms and glossaries in Portuguese."""

TERM_PHRASES = {
    "glossary": "Glossário",
    "glossary_about": "Termos aqui definidos, cada um na sua última redação. Nada foi traduzido.",
    "glossary_none": "Não foi encontrada nenhuma definição no texto disponível.",
    "glossary_wider": "Definições que também se aplicam aqui:",
    "glossary_ceased": "Termos que deixaram de estar definidos",
    "term_not_held": "Não disponível em {language}",
    "term_from": "Desde {since}",
    "term_between": "De {since} a {until}",
    "term_earlier": "Antes:",
    "term_reach": "Aplica-se a: {places}",
    "term_on": "Definição em {date}",
    "glossary_index": "Índice de termos",
}
