"""The words of an amending instruction in Spanish."""

_OF = r"(?: del?| al?)?"
_CERTIFICATE = r"Certificado de (?:seguridad|exenci[oó]n)[^,:()]{0,60}?(?:buques? (?:nuclear )?de (?:pasaje|carga))"

LEXICON = {
    "no_change": r"\(?(?:s[oó]lo|[uú]nicamente) (?:afecta al|en el) texto (?:ingl[eé]s|franc[eé]s)\)?"
    r"|no (?:afecta|se aplica) al texto español|por el texto del? .{5,40} anexo a",
    "form": rf"(?:Inventario del equipo (?:adjunto al|del|para el) )?{_CERTIFICATE}(?: \(Modelo \w+\))?|Modelo [A-Z]+"
    r"|modelos? del? (?:los )?certificados?|inventarios de equipos?",
    "replace": r"se (?:suprime|elimina)n? y (?:se )?(?:sustituye|reemplaza)n?"
    r"|se (?:sustituyen?|reemplazan?|sustituir[áa]n?)|sustit[uú]yan?se|reempl[áa]cen?se|sustituir",
    "insert": r"se (?:a(?:ñ|n|fi|ff)i?aden?|insertan?|introducen?|intercalan?|agregan?|incluyen?|añadir[áa]n?)"
    r"|añ[áa]dan?se|ins[ée]rten?se|interc[áa]len?se|añadir|insertar",
    "delete": r"se (?:suprimen?|eliminan?|derogan?|suprimir[áa]n?)|supr[íi]man?se|elim[íi]nen?se|suprimir",
    "renumber": r"se (?:vuelven? a numerar|renumeran?|numeran?)|pasan? a (?:ser|numerarse)|num[ée]ren?se|renum[ée]ren?se"
    r"|se (?:modifica|cambia)(?= en consecuencia)|se (?:modifica|cambia) la numeraci[oó]n",
    "amend": r"se (?:enmiendan?|modifican?)|enmi[ée]nden?se|modif[íi]quen?se|queda redactad[oa]",
    "move": r"se (?:traslada|desplaza)n?",
    "modal": r"deber[áa]n?|podr[áa]n?|ser[áa]n?",
    "accordingly": r"en consecuencia|como corresponda|seg[uú]n corresponda",
    "respectively": r"respectivamente",
    "twice": r"en (?:los )?dos (?:lugares|casos)|las dos veces",
    "everywhere": r"cada vez que aparece|en todos los casos",
    "rest": r"todas las palabras|todo el texto que figura",
    "remaining": r"restantes|subsiguientes|siguientes(?= se (?:numer|renumer|vuelven|modifica))",
    "renumbered": r"renumerad[oa]s?",
    "new": r"nuev[oa]s?",
    "span": r"(?:texto|palabras) (?:desde|que (?:va|comienza|empieza)n? (?:desde|con|por))(?: las? palabras?)?(?= *$)",
    "proviso": r"salvo|excepto|(?:a|con) excepci[oó]n del?|con efectos? (?:a partir del?|desde)",
    "with_notes": r"(?:junto )?con (?:las?|sus?) (?:correspondientes? )?notas? (?:a|de|al) pie de p[áa]gina"
    r"(?: (?:conexas?|correspondientes?|asociadas?))?",
    "aside": r"y se deja en blanco|en su totalidad|(?<=\d, )incluido (?:su|el) t[ií]tulo|del (?:presente )?Convenio|enmendad[oa]s?"
    r"|(?:de|en) (?:la|esta|la presente) regla(?! [\dIVX])|del (?:presente )?cap[ií]tulo(?! [\dIVX])|la numeraci[oó]n de",
    "following": r"siguientes?|como sigue|del siguiente modo",
    "end": r"al final",
    "start": r"al (?:principio|comienzo|inicio)",
    "after": rf"(?:a continuaci[oó]n|despu[ée]s|debajo){_OF}|tras|que sigue al?",
    "before": rf"(?:antes|delante){_OF}",
    "text": r"textos?(?! introduc)|que figura|entre par[ée]ntesis|descripci[oó]n",
    "between": r"entre",
    "by": r"por|como|de modo que digan?|para que digan?",
    "instead": r"en (?:lugar|vez) de",
    "footnote": r"notas? (?:a|de|al) pie de p[áa]gina",
    "words": r"referencias?(?: al?)?|palabras?|expresi[oó]n|expresiones|fechas?|cifras?|n[uú]meros?|t[ée]rminos?|s[ií]mbolos?",
    "mark:;": r"punto y coma",
    "mark:.": r"punto final",
    "mark:,": r"coma",
    "to": r"incluid[oa]s l[oa]s \w+ (?:[\d.]+(?:,| y| a) )*(?=\d)|al?",
    "in": r"en|del?|para",
    "and": r"y|e(?!\))",
    "chapter": r"cap[ií]tulos?",
    "part": r"partes?",
    "regulation": r"reglas?",
    "subparagraph": r"subp[áa]rrafos?|apartados?|incisos?|puntos?",
    "paragraph": r"p[áa]rrafos?|secci[oó]n|secciones",
    "table": r"tablas?|cuadros?",
    "note": r"notas?",
    "row": r"filas?",
    "column": r"columnas?",
    "title": r"t[ií]tulos?|ep[ií]grafe",
    "chapeau": r"encabezamientos?|frase introductoria|texto introductorio",
    "sentence": r"frases?|oraci[oó]n|oraciones",
    "line": r"l[ií]neas?|rengl[oó]n",
    "definition": r"definici[oó]n|notaci[oó]n",
    "occurrence": r"vez que aparece|aparici[oó]n",
    "asterisk": r"asterisco",
    "count:2": r"dos",
    "count:3": r"tres",
    "count:4": r"cuatro",
    "ordinal:1": r"primer[oa]?s?",
    "ordinal:2": r"segund[oa]",
    "ordinal:3": r"tercer[oa]?",
    "ordinal:4": r"cuart[oa]",
    "ordinal:5": r"quint[oa]",
    "ordinal:6": r"sext[oa]",
    "ordinal:-2": r"pen[uú]ltim[oa]",
    "ordinal:-1": r"[uú]ltim[oa]",
    "filler": r"tod[oa]s|el|l[oa]s?|una?|est[ae]|su|actual(?:es)?|existentes?|presente|correspondiente|aparte|independiente",
}

SPELLINGS = (
    "sustituye sustituyen suprime suprimen párrafo párrafos siguiente siguientes continuación capítulo existente"
)
