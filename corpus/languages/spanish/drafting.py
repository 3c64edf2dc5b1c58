"""Spanish drafting."""

from ..language import Language
from ..numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .lexicon import LEXICON, SPELLINGS, reorder

DRAFTING = Language(
    code="es",
    organ=r"(?i)(?:el comit[ée] de [\w ]{5,50}|la conferencia|la asamblea) ?[,.:;]?$",
    resolution=r"(?i)resoluci[oó]n",
    conference=r"(?i)resoluci[oó]n (?:n\.?[º°o] ?)?(?P<n>\d+) de la conferencia",
    amendments=r"(?i)(?:(?:adopci[oó]n|aprobaci[oó]n) de )?enmiendas? (?:de \d{4} )?al?\b",
    certification=r"COPIA AUT[EÉ]NTICA CERTIFICADA",
    common_words="el los las del y en se con por al",
    recital=r"RECORDANDO|TOMANDO NOTA",
    adopted=r"(?i)\(?(?:adoptada|aprobada) el .{8,28}\)?$",
    in_force=r"(?i)entrar[áa]n? en vigor",
    amended_by=r"enmendad[oa] (?:mediante|por)(?= las? resoluci)",
    supersedes=r"(?i)enmiendas a (?P<what>.+?) adoptadas mediante (?P<whose>.+?) (?:se|sean|quedan?|ser[áa]n) ?\w* ?(?:sustitu|reempla)",
    changes=r"(?i)\b(?:enmiendas?|modificaciones|adici[oó]n(?:es)?)\b",
    draft=r"(?i)\b(?:proyectos?|propuestas?)\b",
    protocol=r"(?i)protocolo (?:de \d{4} )?(?:relativo|de enmienda|que enmienda|al|del|correspondiente)\b",
    corrigendum=r"(?i)(?:corrigendo|correcci[oó]n(?= ?$| de err| a la resol| de la resol)|fe de erratas)\b",
    rectification=r"(?i)acta de (?:rectificaci[oó]n|correcci[oó]n)",
    framing=r"(?i)(?:(?:en|del?|a) )?(?:el |la )?(?:p[áa]g(?:inas?|\.) ?\d+|anexo(?: \d+)?|(?:punto|enmienda) (?P<item>\d+)"
    r"|(?:primera |segunda )columna|(?:citada |presente )?resoluci[oó]n(?: [A-Z]+\. ?\d+ ?\(\w+\))?)(?![\w/]|\.\d)",
    misprint=r"(?i:donde dice|dice|en lugar de):? Q[,;.]? (?i:debe(?:r[áí]a?)? (?:decir|leerse)|l[ée]ase):? Q",
    swap="la expresión “{}” se sustituye por “{}”",
    version=r"(?i)\(?(?:(?:en )?(?:el |la )?(?:texto|versi[oó]n) (?:aut[ée]ntic[oa] )?(?:en )?|s[oó]lo en )(?:(?P<en>ingl[ée]sa?)"
    r"|(?P<es>española?)|(?P<zh>chin[oa])|(?P<pt>portugu[ée]sa?)|(?P<fr>franc[ée]sa?)|(?P<ru>rus[oa])|(?P<ar>[áa]rabe))"
    r"(?: solamente| [úu]nicamente)?\)?",
    signed=r"(?i)hech[oa] en\b|en fe de lo cual|lo que se hace p[úu]blico",
    amends_resolution=r"(?i)(?:enmiendas?|modificaci[oó]n(?:es)?|rectificaci[oó]n|revisi[oó]n) (?:al?|del?) (?:anexo de "
    r"|las enmiendas\b.{0,160}?)?la resoluci[oó]n $",
    entry=r"(?i)entr\w+ en vig(?:or|encia)|surt\w+ efecto",
    postpones=r"(?i)aplaz|aplac|pospo[ns]|posterg|difer(?:ir|id)|difiere|retras|suspen[ds]|en (?:lugar|vez) de|adelant[ao]|nueva fecha",
    revokes=r"(?i)\b(?:revocar?|revocaci[oó]n|derogar?|anular?)\b",
    some_ships=r"(?i)\b(?:para|respecto de|a|salvo) (?:los |las )?(?:buques|petroleros|graneleros|naves)\b",
    regulation_heading="Regla {}",
    annex=r"(?i)anexo(?: (?P<n>\d+|[IVX]+))?(?: (?:a|de) la resoluci[oó]n \S+)?$",
    address=r"(?i)\b(?:anexo|ap[ée]ndice|protocolo|art[ií]culo|regla|secci[oó]n|suplemento|modelo)",
    revised_annex=r"(?i)\banexo [IVX]+ (?:del \w+ \w+ )?revisado",
    code_changes=r"(?i)enmiendas al c[oó]digo\b[^.;:]{0,120}$",
    other_day=r"(?i)\b(?:a menos que|salvo que|aceptadas?|meses despu[ée]s)\b",
    applied_early=r"(?i)\blo antes posible|\banticipad|\b(?:antes de que|como si) (?:\w+ ){0,3}$",
    annex_mention=r"(?i)\banexo (\d+)",
    contents=r"(?i)[ií]ndice$",
    page=r"(?i)p[áa]gina",
    act=r"(?i)(?:resoluci[oó]n n[uú]mero|real decreto|decreto (?:n|supremo)|ley n|disposici[oó]n n)",
    chapter=rf"(?i:cap[ií]tulo) ?(?P<n>{CHAPTER_NUMBER})\b",
    part=rf"(?:PARTE|Parte) (?P<n>{PART_NUMBER})\b",
    section=r"(?:SECCI[OÓ]N|Secci[oó]n) (?P<n>[IVX]+)\b",
    regulation=rf"(?i:reglas?|reg\.?) ?(?:(?P<chapter>{CHAPTER_NUMBER})/)?(?P<n>{REGULATION_NUMBER})\b"
    rf"(?: del (?i:cap[ií]tulo) (?P<of>{CHAPTER_NUMBER}))?",
    paragraph=r"P[áa]rrafos? (?P<n>\d[\d.]*)",
    appendix=r"(?i)ap[ée]ndice(?: [-–]? ?certificados)?$",
    form_title=r"^(?:MODELO DE|CERTIFICADO DE|INVENTARIO DEL)\b",
    footnote=r"V[ée]an?se\b|Se hace referencia a|T[áa]chese seg[uú]n|Cons[uú]lten?se\b",
    conjunctions=r"y|o|e|u|y/o",
    unfinished=r"el|l[oa]s?|del?|en|por|con|para|al?|se|que|una?|su|sus|no",
    notes=r"Notas?\b",
    said_in_force=r"(?i)en vig(?:or|ente|encia)",
    where=r"(?i)donde|en la que|siendo",
    lexicon=LEXICON,
    spellings=SPELLINGS,
    reorder=reorder,
)
