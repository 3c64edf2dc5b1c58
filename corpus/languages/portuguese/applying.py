"""What clauses of application do, in Portuguese."""

from ..applying import Applying

_TERMS = (
    r"(?:com )?(?:(?:o disposto n|[oa]s (?:requisitos|disposições|prescrições|exigências) d)(?:[oa]s? )?)?(?:[oa]s? )?"
)
_APPLY = r"(?:aplicam?-se|se aplicam?|aplicar-se-(?:á|ão)|(?:é|são) aplicáve(?:l|is)|dever(?:á|ão) (?:se aplicar|ser aplicad[oa]s?))"
APPLYING = Applying(
    this=r"(?:est[ea]|presente) (?:(?P<chapter>cap[ií]tulo)|(?P<annex>anexo)|(?P<part>parte)|(?P<section>sec?ção)"
    r"|(?P<regulation>regra)|(?P<paragraph>parágrafo|requisito))\b",
    whole=r"\b(?:estas|as presentes) regras\b|\b(?:esta|a presente) convenção\b|\b(?:este|o presente) regulamento\b",
    as_bound=r"se apli(?:que|ca)m? (?:o capítulo I\b|[^,.]{0,16}(?:regras|convenção|regulamento))",
    part=r"\bpartes? ",
    joint=r",? ?(?:e |ou )?(?:[dn]?[oa]s? )?",
    through=r" (?:a|à|ao) ",
    owner=r" d(?:[oa] )?",
    cue=r"aplic|cumpr|satisfaz|em (?:lugar|vez)",
    for_ships=r" (?:para|no caso de) (?=(?:os )?navios)",
    applies=rf"§(?:, [^§,]*,)? (?:só |também )?{_APPLY}(?: também| apenas| somente)?(?: a(?:os)?\b|(?= o mais| até))",
    applies_not=rf"§ não {_APPLY} a(?:os)?\b",
    complies=rf"(?<!não )(?:(?:devem?|dever(?:á|ão)) (?:também )?(?:cumprir|satisfazer)|cumprir(?:á|ão)|cumpram):? {_TERMS}§"
    r"|requisitos (?:que sejam )?aplicáveis (?:nos termos|ao abrigo)",
    complies_not=rf"não (?:precisam|necessitam|têm)(?: de)? cumprir {_TERMS}§",
    in_lieu=rf"em (?:lugar|vez) d(?:e |[oa]s? )(?:cumprir )?{_TERMS}§,?",
    notwithstanding=rf"^não obstante {_TERMS}§,",
    excepting=r",? (?:com exce[cp]?ção d[oa]s?|excep?to|salvo) (?:[oa]s? )?§",
    outside=r" não sujeitos a(?:o disposto n)?[oa]? §,?(?: mas)?",
    former=r"(?:adop?tad|emendad)[oa]s? pelas? resoluç|anteriormente aplicáveis|em vigor antes|aplicáveis (?:nos termos|ao abrigo)",
    by_default=r"(?:salvo disposição expressa|a menos que expressamente disposto) em contrário[,:]?",
    discretion=r"em que medida|até que ponto|na medida do (?:razoável|possível)",
    trade=r"^\W*(?:requisitos adicionais|aos quais se aplica o capítulo I)\W*$"
    r"|(?P<oil_tanker>^que transportem petróleo bruto)|(?P<container>^proje[c]?tados para transportar conte)",
    any_type="todos os tipos de navios",
    as_tankers=" (?:devem|deverão) cumprir os requisitos (?:para|aplicáveis a)(?: ?os)? navios.tanque",
    also=r"\btambém\b",
    aside=r",? (?:a menos que|desde que|incluindo os|o mais tardar|até a primeira|conforme apropriado|mas não se)",
    must=r"\bdevem?\b|\w+r(?:á|ão)\b",
    may=r"\bpode(?:m|rá|rão)?\b",
    ships="{} devem cumprir.",
    survey=r"vistoria|docagem|doca seca",
    rare_survey=r"renovação|periódica|interm[eé]di|docagem|doca seca",
    deadline=r"mas (?:o mais tardar|não depois|nunca depois)",
)
