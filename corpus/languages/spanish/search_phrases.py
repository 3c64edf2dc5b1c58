"""The words of search in Spanish."""

SEARCH_PHRASES = {
    "search_hint": 'Palabras, "frase" o cita',
    "search_in": "Texto en",
    "search_all": "Todos los idiomas",
    "search_loading": "Cargando el texto…",
    "search_failed": "No se ha podido cargar el texto. Vuelva a cargar la página para buscar.",
    "search_more": "Mostrar más",
    "search_definition": "Definición",
    "search_cited": "Citada",
    "cited_unknown": "No se dispone de nada que se cite como «{ref}».",
    "cited_not_in_force": "{ref} no está en vigor el {date}.",
    "cited_not_held": "No se dispone del texto de {ref} para el {date}.",
    "cited_stood_until": "Rigió hasta el {date}.",
    "cited_held_from": "Se dispone de su texto desde el {date}.",
    "cited_resolution": "Resolución {symbol}",
    "cited_lacking": "Consta que existe la resolución {symbol}, pero no se dispone de su texto.",
    "cited_amends": "Enmienda {instrument}.",
    "cited_in_force": "Entrada en vigor: {dates}.",
    "unread": "Disposiciones disponibles en {held} y no en {lacking}: {count}.",
    "unread_matches": "Coincidencias entre ellas: {count}.",
    "unread_search": "Buscar en el texto en {held}",
}
