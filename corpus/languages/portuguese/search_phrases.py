"""The words of search in Portuguese."""

SEARCH_PHRASES = {
    "search_hint": 'Palavras, "frase" ou citação',
    "search_in": "Texto em",
    "search_all": "Todas as línguas",
    "search_loading": "A carregar o texto…",
    "search_failed": "Não foi possível carregar o texto. Volte a carregar a página para pesquisar.",
    "search_more": "Mostrar mais",
    "search_definition": "Definição",
    "search_cited": "Citada",
    "cited_unknown": "Não se dispõe de nada que se cite como «{ref}».",
    "cited_not_in_force": "{ref} não está em vigor em {date}.",
    "cited_not_held": "Não se dispõe do texto de {ref} para {date}.",
    "cited_stood_until": "Vigorou até {date}.",
    "cited_held_from": "Dispõe-se do seu texto desde {date}.",
    "cited_resolution": "Resolução {symbol}",
    "cited_lacking": "Sabe-se que a resolução {symbol} existe, mas não se dispõe do seu texto.",
    "cited_amends": "Emenda {instrument}.",
    "cited_in_force": "Entrada em vigor: {dates}.",
    "unread": "Disposições disponíveis em {held} e não em {lacking}: {count}.",
    "unread_matches": "Correspondências entre elas: {count}.",
    "unread_search": "Pesquisar no texto em {held}",
}
