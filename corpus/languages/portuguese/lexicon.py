"""The words of an amending instruction in Portuguese."""

from ..language import Token
from ..numbering import CITED
from ..ordinals import ordinals_first

_BE = r"(?:é|são|será|serão|fica|ficam|foi|foram|dever?[áa]? ser|devem ser|deverão ser|sendo) (?:também |ainda |igualmente )?"
_OF = r"(?: d[eoa]s?| aos?| às?| a(?= ))?"
_CERTIFICATE = r"Certificado de (?:Segurança|Isenção)[^,:()]{0,60}?Navios? (?:Nuclear )?de (?:Passageiros|Carga)"
_COUNTED = ("sentence", "line", "column", "occurrence", "paragraph")
_REFERENCE = "|".join(
    f"(?<={noun} {to} )"
    for noun in ("refer[êe]ncia", "refer[êe]ncias", "remiss[ãa]o", "men[çc][ãa]o")
    for to in ("ao", "à", "aos", "às", "para o", "para a")
)
_BECOMES = r"passa(?:m|r[áa]|r[ãa]o|ndo)? a"
_APPEARS = r"(?:apare[çc][ae]m?|aparecer(?:em)?|ocorr[ae]m?|ocorrer(?:em)?|sur[jg][ae]m?|figur[ae]m?|const[ae]m?)"
_ADDED = r"(?:acrescentad|aditad|inserid|adicionad|introduzid|inclu[íi]d|acrescid|intercalad)[oa]s?"

LEXICON = {
    "no_change": r"\(?(?:apenas|s[óo]|somente) (?:no|para o) texto (?:em )?(?:ingl[êe]s|franc[êe]s|espanhol)\)?"
    r"|não se aplica ao texto (?:em )?portugu[êe]s",
    "form": rf"(?:Rela[çc][ãa]o de Equipamento (?:do|para o) )?{_CERTIFICATE}(?: \(Modelo \w+\))?|Modelo (?-i:[A-Z]+)"
    r"|(?:modelo d[eo] )?(?:Suplemento (?:do|ao) )?Certificado (?:(?-i:I[A-Z]{2,4})|Internacional [^,:()]{5,70}?"
    r"(?= \(| é | passa |[,:]|$)(?: \((?:Certificado )?(?-i:I[A-Z]+)\))?)(?: \(Modelo [A-H]\))?|Suplemento",
    "article+quote": rf"(?:{_REFERENCE})(?:(?:sub)?par[áa]grafo|al[íi]nea|regra|cap[íi]tulo|parte|tabela|quadro"
    rf"|n\.º)s? {CITED}",
    "keep": r"(?:mant[êé]m-se|mantendo-se|permanece(?:m|ndo)?|mantid[oa]s?)(?: inalterad[oa]s?| sem altera[çc][ãa]o)?"
    r"|sem renumerar"
    r"|sem renumera[çc][ãa]o(?: d[eoa]s?)?",
    "within+insert": rf"(?:{_BE}|{_BECOMES} vigorar )acrescid[oa]s? d[eoa]s?"
    rf"|{_BE}(?:completad|complementad)[oa]s? (?:com|por|pel[oa]s?)",
    "within": rf"{_BE}(?:alterad|emendad|modificad)[oa]s?,?(?: pel[oa]| mediante [oa]| com [oa]| para)?"
    r"(?= (?:substitu|acresc|acrésc|adit|adi[çc]|inser|inclu|supr|elimin|exclu))",
    "replace": rf"{_BE}(?:(?:suprimid|eliminad|revogad|exclu[íi]d)[oa]s? e (?:é |são )?)?(?:substitu[íi]|troca)d[oa]s?"
    r"|substituir|trocar|substitu(?:a|am|i|em|indo)(?:-se)?|onde se l[êe]|substitui[çc][ãa]o d[eoa]s?"
    r"|(?<=e )substitu[íi]d[oa]s?",
    "insert": rf"{_BE}{_ADDED}"
    r"|acrescentar|aditar|inserir|adicionar|introduzir|incluir"
    r"|(?:acrescent[ae]|adit[ae]|insir?a|insere|adicion[ae])m?(?:-se)?"
    r"|(?:inclu[ai]|incluem|incluam|incluindo|introduz(?:em|a)?)-se|(?:acrescentando|aditando|inserindo)(?:-se)?"
    rf"|(?:aditamento|adi[çc][ãa]o|inser[çc][ãa]o|inclus[ãa]o|acréscimo) d[eoa]s?|(?<=e ){_ADDED}",
    "delete": rf"{_BE}(?:suprimid|eliminad|revogad|exclu[íi]d|retirad|apagad|removid)[oa]s?"
    r"|suprimir|eliminar|excluir|revogar|retirar|remover|(?:suprim[ae]|elimin[ae]|exclu[ai]|retir[ae])m?(?:-se)?"
    r"|(?:suprimindo|eliminando)(?:-se)?|(?:revogam?|revoguem?|excluem)-se|(?:supress|exclus|elimina[çc])[ãa]o d[eoa]s?",
    "by": r"que passa(?:m|r[áa]|r[ãa]o)? a(?: ser| ter)?|passando a (?:ter|vigorar com|ler-se)"
    r"|por|pel[oa]s?|como(?! se segue| segue)|para(?: que (?:se leia|passe a ter))?|de modo a ler-se",
    "amend+by": rf"{_BECOMES} ler-se|(?:deve|dever[áa]) ler-se|leia-se",
    "title+amend+by": rf"{_BECOMES} (?:denominar-se|intitular-se)",
    "amend": rf"{_BECOMES} (?:ter|vigorar com|vigorar|ser redigid[oa]s?)"
    rf"|{_BE}(?:assim )?(?:alterad|emendad|modificad|redigid|corrigid)[oa]s?"
    r"|dê-se|alterar|emendar|modificar|alter[ae]m?-se|(?:ter[áa]|ter[ãa]o|fica com)(?= a seguinte red)",
    "renumber": rf"{_BE}(?:re)?numerad[oa]s?|(?:re)?numerar|renumer(?:[ae]m?|ando)-se|renumerando"
    r"|renumerad[oa]s?(?= em conformidade| em consequ| consequentemente| como| para| [oa]s )"
    r"|passando(?! a )|com a consequente renumera[çc][ãa]o(?: d[eoa]s?)?",
    "renumber+by": rf"{_BECOMES}(?: ser(?: (?:(?:re)?numerad|designad)[oa]s?)?| designar-se| constituir)?",
    "move": rf"{_BE}(?:transferid|deslocad|movid)[oa]s?|transferir|deslocar",
    "modal": r"devem?|dever[áa]|dever[ãa]o|podem?|poder[áa]|poder[ãa]o",
    "own": r"seus?|suas?|respec?tiv[oa]s?|correspondentes?|associad[oa]s?",
    "accordingly": r"em conformidade|de acordo|conseq[uü]entemente|adequadamente|em conseq[uü][êe]ncia|correspondentemente",
    "respectively": r"respec?tivamente",
    "twice": r"(?:nos dois (?:locais|lugares|casos)|(?:nas )?duas vezes|(?:em ambas as|nas duas) ocorr[êe]ncias"
    r"|em ambos os (?:casos|locais))"
    rf"(?: (?:em )?que {_APPEARS})?",
    "everywhere": rf"(?:sempre|todas as vezes(?: em)?|cada vez|onde quer) que {_APPEARS}|onde {_APPEARS}|em todos os casos"
    r"|(?:em )?todas as (?:suas )?ocorr[êe]ncias(?: d[ea]s?)?",
    "everywhere+in": r"em tod[oa](?= [oa] )",
    "everywhere+words": r"todas as refer[êe]ncias(?: aos?| às?| a)?",
    "stead": r"(?:em|no) seu lugar|em sua substitui[çc][ãa]o",
    "opening": r"(?:que (?:come[çc]a|se inicia)|iniciada|come[çc]ada|iniciado) (?:por|com|pel[ao]s?)",
    "closing": r"(?:que (?:termina|acaba)|terminad[oa]) (?:por|com|em)",
    "holding": r"que cont[ée]m",
    "rest": r"todas as palavras",
    "remaining": r"restantes|subseq[uü]entes|demais|posteriores"
    r"|seguintes(?= (?:são |serão |ficam )?renumerad| em conformidade)",
    "renumbered": r"renumerad[oa]s?",
    "new": r"nov[oa]s?",
    "aside": r"d(?:a|esta|a presente) Conven[çc][ãa]o|(?:d[ao]|desta|da presente|na|nesta|à) regra(?! [\dIVX])"
    r"|(?:ao|do|no) anexo(?! [\dIVX])"
    r"|d(?:o|este|o presente) cap[íi]tulo(?! [\dIVX])|na (?:sua )?(?:totalidade|[íi]ntegra)|integralmente|inclusive"
    r"|(?:e |ficando )(?:o seu n[úu]mero (?:fica )?reservado|deixad[oa] em branco)",
    "following": r"seguintes?|(?:como|conforme|que) (?:se )?seguem?|abaixo|a seguir(?= ?[:,.]| é | são )"
    r"|nos (?:seguintes termos|termos seguintes)"
    r"|d[oa] seguinte (?:modo|forma|maneira|teor)",
    "end": r"(?:no|ao|do) (?:fim|final)|na parte final|in fine",
    "start": r"(?:no|ao|do) (?:in[íi]cio|princ[íi]pio|come[çc]o)",
    "after": rf"(?:a seguir|depois|ap[óo]s|sob){_OF}",
    "before": rf"antes{_OF}",
    "text": r"textos?(?! introdut)|redac?[çc][ãa]o|teor",
    "brackets": r"entre par[êe]nteses",
    "between": r"entre",
    "instead": r"em (?:vez|lugar|substitui[çc][ãa]o) (?:d[eoa]s?|ao|à)",
    "footnote": r"notas? de (?:rodap[ée]|p[ée] de p[áa]gina)",
    "words": r"(?:refer[êe]ncias?|remiss[ãa]o|men[çc][ãa]o)(?: aos?| às?| a| para)?|palavras?|express[ãa]o"
    r"|express[õo]es|datas?"
    r"|n[úu]meros?|termos?|s[íi]mbolos?|valor(?:es)?|trecho|conjun[çc][ãa]o|algarismos?|unidade|voc[áa]bulo",
    "mark:;": r"ponto[ -]e[ -]v[íi]rgula",
    "mark:.": r"ponto final",
    "mark:,": r"v[íi]rgula",
    "to": r"(?<=[\d)ºª] )a(?! \d+\.?ª (?:frase|linha|coluna|ocorr|senten))"
    r"(?= \.?\d| \(?[a-z]{1,4}\)| n\.| par[áa]grafo| al[íi]nea)|at[ée]",
    "caption": r"relativ[oa] (?:ao?|à)|ver|intitulad[oa]",
    "in": r"n[oa]s?|em|d[eoa]s?|aos?|às?|(?:constantes?|que consta) d[eoa]s?|(?:contid[oa]s?|que figura) n[oa]s?",
    "and": r"e|juntamente com|incluindo|bem como|com(?= [oa]s? (?:seus?|suas?|respec?tiv))",
    "annex": r"anexos?",
    "protocol": r"protocolos?(?= [IVX]+\b)",
    "appendix": r"ap[êe]ndices?",
    "treaty_article": r"artigos?",
    "chapter": r"cap[íi]tulos?",
    "part": r"partes?(?! introdut)",
    "regulation": r"regras?",
    "subparagraph": r"subpar[áa]grafos?|(?:sub)?al[íi]neas?|incisos?|ite(?:m|ns)|subite(?:m|ns)",
    "chapeau": r"pro[éê]mio|caput|(?:frase|texto|parte|par[áa]grafo) introdut[óo]ri[oa]|corpo",
    "paragraph": r"par[áa]grafos?|sec?[çc][ãa]o|sec?[çc][õo]es|n\.? ?[º°]s?|n\.os?|§§?",
    "table": r"tabelas?|quadros?",
    "note": r"notas?",
    "column": r"colunas?",
    "title": r"t[íi]tulos?|ep[íi]grafe|cabe[çc]alho",
    "sentence": r"frases?|per[íi]odos?|senten[çc]as?|ora[çc][ãa]o",
    "line": r"linhas?",
    "definition": r"defini[çc][ãa]o|defini[çc][õo]es|nota[çc][ãa]o",
    "occurrence": rf"ocorr[êe]ncia|vez(?: em)? que {_APPEARS}",
    "ordinal_sign": r"(?<=\d)\.?[ªº°]",
    "asterisk": r"asterisco",
    "count:2": r"dois|duas",
    "count:3": r"tr[êe]s",
    "count:4": r"quatro",
    "ordinal:1": r"primeir[oa]s?",
    "ordinal:2": r"segund[oa]",
    "ordinal:3": r"terceir[oa]",
    "ordinal:4": r"quart[oa]",
    "ordinal:5": r"quint[oa]",
    "ordinal:6": r"sext[oa]",
    "ordinal:-2": r"pen[úu]ltim[oa]",
    "ordinal:-1": r"[úu]ltim[oa]s?|final",
    "filler": r"[oa]s?|uma?|est[ae]|ac?tua(?:l|is)|existentes?|presente|com|sendo"
    r"|(?:anterior(?:es)?|antig[oa]s?)(?= [\w.º]+ \.?\d)|tamb[ée]m|ainda|imediatamente|logo",
}


def _in_context(tokens: list[Token], at: int) -> list[Token]:
    """What a token means beside its neighbours."""
    term, text = tokens[at]
    terms = [token.term for token in tokens]
    before, after = terms[at - 1] if at else "", [*terms[at + 1 : at + 3], "", ""]
    if term == "number" and text.isdecimal() and after[0] == "ordinal_sign" and after[1] in _COUNTED:
        return [Token("ordinal", text)] if before not in ("paragraph", "regulation") else [tokens[at]]  # "2.ª frase"
    if term == "ordinal_sign":
        return []
    if term == "brackets":
        return [Token("text" if "title" in terms else "words")]
    if term == "words" and text.lower().startswith("número") and after[0] == "number" and "paragraph" not in terms:
        return [Token("paragraph", text)]
    if term == "amend" and any(each.text.lower().startswith("onde se") for each in tokens[:at]):
        return []  # "onde se lê X deve ler-se Y" has one verb
    return [tokens[at]]


def reorder(tokens: list[Token]) -> list[Token]:
    return ordinals_first([token for at in range(len(tokens)) for token in _in_context(tokens, at)])


SPELLINGS = (
    "substituir substituído substituída parágrafo parágrafos seguinte suprimir suprimido renumerar acrescentar "
    "acrescentado inserido eliminado aditado artigo apêndice anexo"
)
