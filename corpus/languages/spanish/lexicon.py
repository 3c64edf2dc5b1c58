"""The words of an amending instruction in Spanish."""

from ..language import Token
from ..numbering import CITED
from ..ordinals import ordinals_first

_OF = r"(?: del?| al?)?"
_BE = r"(?:quedan?|quedar[áa]n?|es|son|ser[áa]n?) "
_SE = r"se (?:les? )?"
_CERTIFICATE = r"Certificado de (?:seguridad|exenci[oó]n)[^,:()]{0,60}?(?:buques? (?:nuclear )?de (?:pasaje|carga))"
_REFERENCE = "|".join(
    f"(?<={noun} {to} )"
    for noun in ("referencia", "referencias", "remisi[oó]n", "menci[oó]n", "por una", "por otra")
    for to in ("al", "a la", "a los", "a las")
)
_APPEARS = r"(?:aparecen?|aparezcan?|figuran?|figuren?|se (?:menciona|mencione|utiliza|utilice)n?)"
_THUS = r"como sigue|del? (?:siguiente modo|modo siguiente|la (?:siguiente (?:manera|forma)|(?:manera|forma) siguiente))|as[ií]"

LEXICON = {
    "no_change": r"\(?(?:s[oó]lo|[uú]nicamente) (?:afecta al|en el) texto (?:ingl[eé]s|franc[eé]s)\)?"
    r"|no (?:afecta|se aplica) al texto español|por el texto del? .{5,40} anexo a",
    "form": rf"(?:Inventario del equipo (?:adjunto al|del|para el) )?{_CERTIFICATE}(?: \(Modelo \w+\))?|Modelo (?-i:[A-Z]+)"
    r"|(?:modelo del? )?(?:Suplemento del )?Certificado (?:(?-i:I[A-Z]{2,4})|internacional [^,:()]{5,70}?"
    r"(?= \(| se |[,:]|$)(?: \((?:Certificado )?(?-i:I[A-Z]+)\))?)(?: \(Modelo [A-H]\))?|Suplemento"
    r"|modelos? del? (?:los )?certificados?|inventarios de equipos?",
    "article+quote": rf"(?:{_REFERENCE})(?:(?:sub)?p[áa]rrafo|apartado|regla|cap[ií]tulo|parte|tabla|cuadro)s? {CITED}",
    "keep": r"(?:se mantienen?|manteni[ée]ndose|permanecen?|quedan?|quedando)"
    r"(?: sin cambios| igual(?:es)?| inalterad[oa]s?)"
    r"|se mantienen?|manteni[ée]ndose|sin (?:renumerar|modificar|alterar)|no se (?:renumeran?|modifican?)",
    "within+insert": r"se completan? con",
    "within": r"se (?:enmiendan?|modifican?)(?: mediante| con| para)?"
    r"(?= (?:la )?(?:sustitu|reemplaz|añad|adici|inser|agreg|inclu|supr|elimin))",
    "replace": r"se (?:suprime|elimina)n? y (?:se )?(?:sustituye|reemplaza)n?"
    rf"|se (?:su[b]?stituyen?|reemplazan?|sustituir[áa]n?|reemplazar[áa]n?)|{_BE}(?:sustituid|reemplazad)[oa]s?"
    r"|sustit[uú]yen?se|sustit[uú]yan?se|reempl[áa][cz][ea]n?se|sustituir|reemplazar|sustituyendo|reemplazando"
    r"|la sustituci[oó]n del?"
    r"|donde (?:dice|se lee)",
    "insert": rf"{_SE}(?:a(?:ñ|n|fi|ff)i?aden?|insertan?|introducen?|intercalan?|agregan?|incluyen?|incorporan?|adicionan?"
    r"|(?:añadir|insertar|agregar|incluir)[áa]n?)|añ[áa]d[ae]n?se|ins[ée]rt[ae]n?se|interc[áa]l[ae]n?se"
    r"|agr[ée]g(?:ue|a)n?se"
    r"|incl[uú]y[ae]n?se|incorp[oó]r[ae]n?se|adici[oó]n[ae]n?se|añadir|insertar|agregar|incluir|intercalar"
    r"|añadi[ée]ndo(?:se)?|insert[áa]ndo(?:se)?|agreg[áa]ndo(?:se)?|la (?:adici|inserci|inclusi)[oó]n del?",
    "delete": rf"se (?:suprimen?|eliminan?|derogan?|(?:suprimir|eliminar)[áa]n?)|{_BE}(?:suprimid|eliminad|derogad)[oa]s?"
    r"|supr[íi]m[ae]n?se|elim[íi]n[ae]n?se|der[oó]g(?:ue|a)n?se|suprimir|eliminar|suprimi[ée]ndo(?:se)?"
    r"|elimin[áa]ndo(?:se)?"
    r"|la supresi[oó]n del?",
    "amend+by": r"(?:deber?[áa]?n?|pasar?[áa]?n? a) (?:decir|rezar|leerse)|dir[áa]n?|l[ée]ase"
    r"|(?:pasar?[áa]?n? a tener|tendr[áa]n?)(?= la (?:siguiente )?redacci)",
    "title+amend+by": r"pasan? a (?:titularse|denominarse)",
    "renumber+by": r"pas(?:an?|ar[áa]n?|ando) a (?:ser|numerarse(?: como)?|constituir)|se convierten? en",
    "renumber": r"se (?:vuelven? a numerar|renumeran?|renumerar[áa]n?|reenumeran?|numeran?(?: de nuevo| nuevamente)?)"
    rf"|{_BE}(?:re)?numerad[oa]s?|pasando|num[ée]ren?se|renum[ée]ren?se"
    r"|renumer[áa]ndo(?:se)?|renumerar|se (?:modifica|cambia)(?= en consecuencia)"
    r"|se (?:modifica|cambia|ajusta|corre) la numeraci[oó]n(?: del?)?"
    r"|con la consiguiente renumeraci[oó]n(?: del?)?",
    "amend": r"se (?:enmiendan?|modifican?|corrigen?|cambian?)|enmi[ée]nd[ae]n?se|modif[íi](?:que|ca)n?se|modificar"
    r"|enmendar"
    rf"|{_BE}(?:redactad|modificad|enmendad)[oa]s?|quedar?[áa]?n?(?= (?:{_THUS}))",
    "move": r"se (?:traslada|desplaza|transfiere)n?|trasl[áa]den?se",
    "modal": r"deber[áa]n?|podr[áa]n?|ser[áa]n?",
    "own": r"sus?|correspondientes?|conex[oa]s?|asociad[oa]s?",
    "accordingly": r"en consecuencia|como corresponda|seg[uú]n (?:corresponda|proceda)|consecuentemente|correlativamente"
    r"|consiguientemente|en consonancia",
    "respectively": r"respectivamente",
    "twice": r"(?:en (?:(?:l[oa]s )?dos|amb[oa]s) (?:lugares|casos|ocasiones|apariciones)|(?:las dos|ambas) veces)"
    rf"(?: (?:en )?que {_APPEARS})?",
    "everywhere": rf"(?:cada vez|siempre|todas las veces|en todos los (?:casos|lugares) en) que {_APPEARS}"
    r"|en todos los casos"
    rf"|(?:dondequiera que|all[ií] donde|donde) {_APPEARS}|(?:en )?todas (?:las|sus) (?:apariciones|menciones)(?: de)?",
    "everywhere+in": r"en tod[oa](?= el | la )",
    "everywhere+words": r"(?:todas las|toda) referencias?(?: al?)?",
    "stead": r"en su lugar",
    "opening": r"que (?:empieza|comienza|se inicia) (?:por|con)",
    "closing": r"que (?:termina|acaba|finaliza) (?:por|con|en)",
    "holding": r"que contiene",
    "rest": r"todas las palabras|todo el texto que figura",
    "remaining": r"restantes|subsiguientes|dem[áa]s|posteriores|sucesivos"
    r"|siguientes(?= se (?:numer|renumer|vuelven|modifica))",
    "renumbered": r"renumerad[oa]s?",
    "new": r"nuev[oa]s?|adicional(?:es)?",
    "aside": r"y (?:se deja|queda) (?:en blanco|sin contenido)"
    r"|y (?:se reserva su n[uú]mero|su n[uú]mero (?:queda reservado|se reserva))"
    r"|en su totalidad|[ií]ntegramente|por completo|del (?:presente )?Convenio|(?:del|al|en el) anexo(?! [\dIVX])"
    r"|enmendad[oa]s?"
    r"|(?:de|en|a) (?:la|esta|la presente) regla(?! [\dIVX])|del (?:presente )?cap[ií]tulo(?! [\dIVX])"
    r"|la numeraci[oó]n de|(?:ambos )?inclusive",
    "following": rf"siguientes?|{_THUS}|que (?:sigue|figura a continuaci[oó]n)(?! al?\b| del?\b)"
    r"|en los (?:siguientes t[ée]rminos|t[ée]rminos siguientes)"
    r"|con (?:la (?:siguiente redacci[oó]n|redacci[oó]n siguiente)"
    r"|el (?:siguiente (?:texto|tenor)|(?:texto|tenor) siguiente))"
    r"|(?:del (?:siguiente tenor|tenor siguiente))"
    r"|(?:(?:que|cuyo texto) (?:dice|reza|es)|redactad[oa]s?)(?= (?:como|as[ií]|del?|lo|el|en)\b|:)",
    "end": r"al final|del final|final(?= del?\b)(?<!frase final)(?<!punto final)(?<!n final)",
    "start": r"al (?:principio|comienzo|inicio)",
    "after": rf"(?:a continuaci[oó]n|despu[ée]s|debajo|detr[áa]s){_OF}|tras|que sigue al?",
    "before": rf"(?:antes|delante){_OF}",
    "text": r"textos?(?! introduc)|que figura|entre par[ée]ntesis|descripci[oó]n|redacci[oó]n",
    "between": r"entre",
    "by": r"por|como|de (?:modo|manera|forma) que (?:digan?|rece|quede)|para (?:que digan?|quedar)",
    "instead": r"en (?:lugar|vez|sustituci[oó]n) del?",
    "footnote": r"notas? (?:a|de|al) pie(?: de p[áa]gina)?",
    "words": r"(?:referencias?|remisi[oó]n|menci[oó]n)(?: al?)?|(?:(?<=por una )|(?<=por otra ))al?|palabras?"
    r"|expresi[oó]n|expresiones"
    r"|fechas?|cifras?|n[uú]meros?|t[ée]rminos?|s[ií]mbolos?|valor(?:es)?|vocablo|conjunci[oó]n|unidad|guarismo",
    "mark:;": r"punto y coma",
    "mark:.": r"punto final|punto(?= (?:al final|por|se|que figura)\b)",
    "mark:,": r"coma",
    "to": r"incluid[oa]s l[oa]s \w+ (?:[\d.]+(?:,| y| a) )*(?=\d)|al?",
    "which": r"que|el cual|la cual|cuyo texto",
    "caption": r"relativ[oa] al?|v[ée]ase|titulad[oa]",
    "in": r"en|del?|para|(?:contenid|recogid)[oa]s? en",
    "and": r"y|e(?!\))|junto con|incluid[oa]s?|con(?= sus? | las? (?:notas? |correspondiente))",
    "annex": r"anexos?",
    "protocol": r"protocolos?(?= [IVX]+\b)",
    "appendix": r"ap[ée]ndices?",
    "treaty_article": r"art[ií]culos?",
    "chapter": r"cap[ií]tulos?",
    "part": r"partes?(?! introduc)",
    "regulation": r"reglas?",
    "subparagraph": r"subp[áa]rrafos?|(?:sub)?apartados?|(?:sub)?incisos?|puntos?|literal(?:es)?|letras?|entradas?",
    "chapeau": r"encabezamientos?|(?:frase|oraci[oó]n|parte|texto|p[áa]rrafo) introductori[oa]|palabras introductorias",
    "paragraph": r"p[áa]rrafos?|secci[oó]n|secciones|numeral(?:es)?",
    "table": r"tablas?|cuadros?",
    "note": r"notas?",
    "row": r"filas?",
    "column": r"columnas?",
    "title": r"t[ií]tulos?|ep[ií]grafe",
    "sentence": r"frases?|oraci[oó]n|oraciones",
    "line": r"l[ií]neas?|rengl[oó]n",
    "definition": r"definici[oó]n|definiciones|notaci[oó]n",
    "occurrence": rf"vez que {_APPEARS}|aparici[oó]n",
    "asterisk": r"asterisco",
    "count:2": r"dos",
    "count:3": r"tres",
    "count:4": r"cuatro",
    "count:5": r"cinco",
    "ordinal:1": r"primer[oa]?s?",
    "ordinal:2": r"segund[oa]",
    "ordinal:3": r"tercer[oa]?",
    "ordinal:4": r"cuart[oa]",
    "ordinal:5": r"quint[oa]",
    "ordinal:6": r"sext[oa]",
    "ordinal:-2": r"pen[uú]ltim[oa]",
    "ordinal:-1": r"[uú]ltim[oa]s?|final",
    "filler": r"tod[oa]s|el|l[oa]s?|una?|otra|est[ae]|actual(?:es)?|existentes?|vigentes?|antigu[oa]s?|presente|aparte"
    r"|independiente"
    r"|asimismo|tambi[ée]n|inmediatamente",
}


def reorder(tokens: list[Token]) -> list[Token]:
    """`Donde dice X debe decir Y` has one verb."""
    said = any(each.text.lower().startswith("donde") for each in tokens if each.term == "replace")
    return ordinals_first([each for each in tokens if not (said and each.term == "amend")])


SPELLINGS = (
    "sustituye sustituyen suprime suprimen párrafo párrafos siguiente siguientes continuación capítulo existente "
    "añade añaden inserta subpárrafo apartado artículo apéndice anexo"
)
