"""How Spanish defines a term."""

from ..defining import Defining

DEFINING = Defining(
    heading=r"\bdefinici[oó]n(?:es)?\b",
    purpose="(?:a|para) (?:los )?(?:efectos|fines) del?|en(?= (?:el|las?) presentes? | est[ea]s? )",
    proviso="(?:salvo|a menos que) [^,:]{1,60}(?=[,:])",
    announces="siguientes definiciones|definiciones siguientes",
    named="(?:el t[eé]rmino|la expresi[oó]n|la palabra|los t[eé]rminos|las expresiones|las palabras) ",
    means=r" (?:significan?|quieren? decir|se definen? como|tienen? el (?:mismo )?significado)\b",
    copula=r" (?:es|son|incluyen?|comprenden?|designan?)\b|:(?= |$)",
    by="por ",
    understood=r",? (?:tambi[eé]n )?se (?:entienden?|entender[aá]n?)\b",
    understood_by="se (?:entiende|entender[aá]) por ",
    determiner=r"(?:el|l[ao]s?|un[ao]?s?|tod[ao]s?|cualquier|aquel(?:l[ao]s?)?|que)\b",
    article="(?:el|l[ao]s?|una?) ",
    qualifier=r"(?:en relaci[oó]n con|(?:con )?respecto (?:al?|del?)|a los efectos del?"
    r"|trat[aá]ndose de|en el contexto|(?:(?<=\) )de|en) una?)\b",
    joint=",? [yeou] |, ",
    opener="est[aeo]s?|ello|es[aeo]s?|cuando|si|en|para|por|con|a|al|de|del|tod[ao]s?|cada|que|donde|dich[ao]s?|no|se|y|o|nota",
    clause="que|se|cuando|si|es|son|ser[aá]n?|deber[aá]n?|podr[aá]n?|siguientes?",
    part="partes?",
    body="c[oó]digo",
    alternative=" [ou] ",
    elsewhere=r",? \(?(?:(?:seg[uú]n|tal como|como|que) se definen?|definid[ao]s?) en\b",
    everyday="longitud altura anchura zona volumen construido manual detección localización persona regla aprobado asiento"
    " anexo instalado",
    proper="administración organización convenio código compañía parte comité",
    endings=(("ces", "z"), ("es", ""), ("e", ""), ("s", "")),
)
