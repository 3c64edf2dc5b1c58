"""The words of a printed text in Portuguese."""

PRINT_PHRASES = {
    "print": "Imprimir",
    "print_chapter": "Imprimir o texto completo",
    "print_as_in_force": "Texto em vigor em {date}",
    "print_as_held": "Texto reunido para {date}; faltam emendas",
    "print_not_in_force": "Não está em vigor em {date}",
    "print_not_in_held": "Não consta do texto reunido para {date}",
    "print_not_held": "Não há texto reunido para {date}",
    "print_period": "Esta versão",
    "print_sources": "Fontes",
    "print_inferred": "Um número entre [colchetes] faltava ou foi mal lido na fonte e foi deduzido.",
    "print_needs_script": "Esta é a versão mais recente. Outra data requer JavaScript.",
}
