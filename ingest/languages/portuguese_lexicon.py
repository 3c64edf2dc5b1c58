"""The words of an amending instruction in Portuguese."""

from .language import Token

_BE = r"(?:é|são|será|serão|fica|ficam|foi|foram|deve ser|devem ser|sendo) (?:também |ainda |igualmente )?"
_OF = r"(?: d[eoa]s?| aos?| às?| a(?= ))?"
_CERTIFICATE = r"Certificado de (?:Segurança|Isenção)[^,:()]{0,60}?Navios? (?:Nuclear )?de (?:Passageiros|Carga)"
_COUNTED = ("sentence", "line", "column", "occurrence", "paragraph")

LEXICON = {
    "no_change": r"\(?(?:apenas|s[óo]|somente) (?:no|para o) texto (?:em )?(?:ingl[êe]s|franc[êe]s|espanhol)\)?"
    r"|não se aplica ao texto (?:em )?portugu[êe]s",
    "form": rf"(?:Rela[çc][ãa]o de Equipamento (?:do|para o) )?{_CERTIFICATE}(?: \(Modelo \w+\))?|Modelo [A-Z]+",
    "replace": rf"{_BE}(?:substitu[íi]|troca)d[oa]s?|substituir|trocar|substitu(?:a|am|i|em|indo)(?:-se)?"
    r"|onde se l[êe]",
    "insert": rf"{_BE}(?:acrescentad|aditad|inserid|adicionad|introduzid|inclu[íi]d|acrescid)[oa]s?"
    r"|acrescentar|aditar|inserir|adicionar|introduzir|incluir|(?:acrescent[ae]|adit[ae]|insir?a|insere|adicion[ae])m?(?:-se)?"
    r"|(?:inclu[ai]|incluem|incluam|acrescentando|aditando|inserindo)-se",
    "delete": rf"{_BE}(?:suprimid|eliminad|revogad|exclu[íi]d|retirad|apagad)[oa]s?"
    r"|suprimir|eliminar|excluir|revogar|retirar|(?:suprim[ae]|elimin[ae]|exclua)m?(?:-se)?|(?:suprimindo|eliminando|revogam?)-se",
    "amend": rf"passa(?:m|r[áa]|r[ãa]o)? a (?:ter|vigorar com|ler-se)|{_BE}(?:alterad|emendad|modificad)[oa]s?|alterar|emendar|modificar"
    r"|altere-se",
    "by": r"que passa(?:m|r[áa]|r[ãa]o)? a(?: ser)?"
    r"|passando a (?:ter|vigorar com|ler-se)|(?:deve|dever[áa]) ler-se|leia-se"
    r"|por|pel[oa]s?|como(?! se segue| segue)|para(?: que (?:se leia|passe a ter))?|de modo a ler-se",
    "renumber": rf"{_BE}(?:re)?numerad[oa]s?|(?:re)?numerar|renumer(?:[ae]m?|ando)-se|renumerando"
    r"|renumerad[oa]s?(?= em conformidade| em consequ| consequentemente)"
    r"|passa(?:m|r[áa]|r[ãa]o|ndo)? a(?: ser(?: (?:(?:re)?numerad|designad)[oa]s?)?| designar-se| constituir)?",
    "move": rf"{_BE}(?:transferid|deslocad|movid)[oa]s?|transferir|deslocar",
    "modal": r"devem?|dever[áa]|dever[ãa]o|podem?|poder[áa]|poder[ãa]o",
    "accordingly": r"em conformidade|de acordo|consequentemente|adequadamente|em consequ[êe]ncia",
    "respectively": r"respec?tivamente",
    "twice": r"nos dois (?:locais|lugares|casos)|duas vezes|(?:em ambas as|nas duas) ocorr[êe]ncias|em ambos os casos",
    "everywhere": r"sempre que (?:apareçam?|ocorram?)|em todos os casos",
    "rest": r"todas as palavras",
    "remaining": r"restantes|subseq[uü]entes|demais|seguintes(?= (?:são |serão )?renumerad| em conformidade)",
    "renumbered": r"renumerad[oa]s?",
    "new": r"nov[oa]s?",
    "proviso": r"salvo|excep?to|(?:[àa]|com) excep?[çc][ãa]o d[eoa]s?|com efeitos? (?:a partir de|desde)",
    "aside": r"d(?:a|esta|a presente) Conven[çc][ãa]o|(?:d|n)(?:a|esta|a presente) regra(?! [\dIVX])"
    r"|d(?:o|este|o presente) cap[íi]tulo(?! [\dIVX])",
    "following": r"seguintes?|como (?:se )?segue|abaixo|a seguir(?= ?[:,.]| é | são )",
    "end": r"(?:no|ao) (?:fim|final)",
    "start": r"no (?:in[íi]cio|princ[íi]pio|come[çc]o)",
    "after": rf"(?:a seguir|depois|ap[óo]s|sob){_OF}",
    "before": rf"antes{_OF}",
    "text": r"textos?(?! introdut)|redac?[çc][ãa]o|teor",
    "brackets": r"entre par[êe]nteses",
    "between": r"entre",
    "instead": r"em (?:vez|lugar) de",
    "footnote": r"notas? de (?:rodap[ée]|p[ée] de p[áa]gina)",
    "words": r"refer[êe]ncias?(?: aos?| às?| a)?|palavras?|express[ãa]o|express[õo]es|datas?|n[úu]meros?|termos?|s[íi]mbolos?|valor",
    "mark:;": r"ponto e v[íi]rgula",
    "mark:.": r"ponto final",
    "mark:,": r"v[íi]rgula",
    "to": r"a(?! \d+\.?ª (?:frase|linha|coluna|ocorr|senten))(?= \.?\d| \(?[a-z]{1,4}\))|at[ée]",
    "in": r"n[oa]s?|em|d[eoa]s?|aos?|às?",
    "and": r"e",
    "chapter": r"cap[íi]tulos?",
    "part": r"partes?(?! introdut)",
    "regulation": r"regras?",
    "subparagraph": r"subpar[áa]grafos?|(?:sub)?al[íi]neas?|incisos?|ite(?:m|ns)|subite(?:m|ns)",
    "paragraph": r"par[áa]grafos?|sec?[çc][ãa]o|sec?[çc][õo]es|n\.? ?[º°]s?|n\.os?|§§?",
    "table": r"tabelas?|quadros?",
    "note": r"notas?",
    "column": r"colunas?",
    "title": r"t[íi]tulos?|ep[íi]grafe|cabe[çc]alho",
    "chapeau": r"pro[ée]mio|caput|(?:frase|texto|parte) introdut[óo]ri[oa]|corpo",
    "sentence": r"frases?|per[íi]odos?|senten[çc]as?|ora[çc][ãa]o",
    "line": r"linhas?",
    "definition": r"defini[çc][ãa]o|nota[çc][ãa]o",
    "occurrence": r"ocorr[êe]ncia|vez(?: em)? que (?:aparece|ocorre|surge)m?",
    "ordinal_sign": r"(?<=\d)\.?[ªº°]",
    "asterisk": r"asterisco",
    "count:2": r"dois|duas",
    "count:3": r"tr[êe]s",
    "ordinal:1": r"primeir[oa]s?",
    "ordinal:2": r"segund[oa]",
    "ordinal:3": r"terceir[oa]",
    "ordinal:4": r"quart[oa]",
    "ordinal:5": r"quint[oa]",
    "ordinal:-2": r"pen[úu]ltim[oa]",
    "ordinal:-1": r"[úu]ltim[oa]s?",
    "filler": r"[oa]s?|uma?|est[ae]|seu|sua|ac?tua(?:l|is)|existentes?|presente|respec?tiv[oa]|com",
}


def _in_context(tokens: list[Token], at: int) -> list[Token]:
    """What a token means beside its neighbours."""
    term, text = tokens[at]
    terms = [token.term for token in tokens]
    before, after = terms[at - 1] if at else "", [*terms[at + 1 : at + 3], "", ""]
    if term == "number" and text.isdecimal() and after[0] == "ordinal_sign" and after[1] in _COUNTED:
        return [Token("ordinal", text)] if before not in ("paragraph", "regulation") else [tokens[at]]  # "2.ª frase"
    if term == "ordinal_sign" or (term == "count" and after[0] == "ordinal"):
        return []
    if term == "ordinal" and before == "count":  # "as duas primeiras"
        return [tokens[at], tokens[at - 1]]
    if term == "brackets":
        return [Token("text" if "title" in terms else "words")]
    if term == "words" and text.lower().startswith("número") and after[0] == "number" and "paragraph" not in terms:
        return [Token("paragraph", text)]
    if (
        term == "amend"
        and text.endswith("ler-se")
        and any(each.text.lower().startswith("onde se") for each in tokens[:at])
    ):
        return [Token("by", text)]
    if term == "renumber" and text.endswith("a ser") and after[0] in ("quote", "following", "colon"):
        return [Token("amend", text), Token("by")]
    return [tokens[at]]


def reorder(tokens: list[Token]) -> list[Token]:
    return [token for at in range(len(tokens)) for token in _in_context(tokens, at)]


SPELLINGS = "substituir substituído parágrafo parágrafos seguinte suprimir renumerar acrescentar"
