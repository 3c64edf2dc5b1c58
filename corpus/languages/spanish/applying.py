"""What clauses of application do, in Spanish."""

from ..applying import Applying

_TERMS = r"(?:(?:lo (?:dispuesto|prescrito) en|las (?:prescripciones|disposiciones) (?:del?|que figuran en)) )?(?:el |l[ao]s? )?"
_APPLY = r"(?:se aplica(?:rá)?n?|(?:es|son|serán?) aplicables?)"
APPLYING = Applying(
    this=r"\b(?:est[ea]|presente) (?:(?P<chapter>cap[ií]tulo)|(?P<annex>anexo)|(?P<part>parte)|(?P<section>sección)"
    r"|(?P<regulation>regla)|(?P<paragraph>párrafo|prescripción))\b",
    whole=r"\b(?:estas|las presentes) reglas\b|\b(?:este|el presente) (?:convenio|reglamento)\b",
    as_bound=r"(?:regidos por|se apli(?:que|ca)n?|sean? aplicables?) (?:el capítulo I\b|[^,.]{0,16}(?:reglas|convenio|reglamento))",
    part=r"\bpartes? ",
    synonyms=(
        (r"\bapartado", "párrafo"),
        (r"\bde no haberse formalizado", "en ausencia de"),
        (r"(?<=pero )que se hayan construido", "construidos"),
    ),
    joint=r",? ?(?:[yeo] )?(?:el |l[ao]s? )?",
    through=r" al? (?:la )?",
    owner=r" del? (?:la )?",
    cue=r"aplica|cumpl|en (?:lugar|vez)",
    for_ships=r" (?:para|en el caso de) (?=los buques)",
    applies=rf"§(?:, [^§,]*,)? (?:s[oó]lo |también )?{_APPLY}(?: también| únicamente)?(?: a\b(?! más)|(?= a más))",
    applies_not=rf"§ no {_APPLY} a\b",
    complies=rf"(?<!no )(?:cumplirán?|cumplan|cumplen):? (?:también )?{_TERMS}§|prescripciones que sean aplicables en virtud",
    complies_not=rf"no (?:están obligados a|tendrán que|necesitan) cumplir {_TERMS}§",
    in_lieu=rf"en (?:lugar|vez) del? (?:cumplir )?{_TERMS}§,?",
    notwithstanding=rf"^no obstante {_TERMS}§,",
    excepting=r",? (?:con (?:la )?excepción del?|excepto|salvo) (?:el |l[ao]s? )?§",
    outside=rf" que no estén regidos por {_TERMS}§,? pero(?: que)?",
    former=r"(?:adoptad|enmendad)[oa]s? (?:mediante|por) las? resoluci|aplicables previamente|en vigor antes|sean aplicables en virtud",
    by_default=r"salvo disposición expresa en otro sentido[,:]?(?: la Administración se \w+ de que)?",
    discretion=r"en qué medida|en la medida de lo (?:razonable|posible)|se considerará que",
    trade=r"^\W*(?:prescripciones complementarias|a los que se aplica el capítulo I)\W*$"
    r"|(?P<oil_tanker>^que transporten crudos [yo] productos)|(?P<container>^proyectados para transportar contenedores)",
    any_type="todos los tipos de buques",
    as_tankers=" cumplirán las prescripciones (?:relativas a|aplicables a|para) los buques tanque",
    also=r"\btambién\b",
    aside=r",? (?:salvo que|a menos que|siempre (?:y cuando|que)|incluidos (?:aquellos|los)|a más tardar|según proceda|pero no se)",
    must=r"\w+rán?\b|\bobligados\b",
    may=r"\b(?:podrán?|pueden?)\b",
    ships="{} cumplirán.",
    survey=r"reconocimiento|dique seco",
    rare_survey=r"renovación|periódico|intermedio|dique seco",
    deadline=r"pero (?:a más tardar|en ningún caso después)",
)
