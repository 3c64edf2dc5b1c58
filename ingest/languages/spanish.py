"""Spanish drafting."""

from .language import Language
from .numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .spanish_lexicon import LEXICON, SPELLINGS

SPANISH = Language(
    code="es",
    organ=r"(?i)(?:el comit[ée] de [\w ]{5,50}|la conferencia|la asamblea) ?[,.:;]?$",
    resolution=r"(?i)resoluci[oó]n",
    conference=r"(?i)resoluci[oó]n (?:n\.?[º°o] ?)?(?P<n>\d+) de la conferencia",
    amendments=r"(?i)(?:(?:adopci[oó]n|aprobaci[oó]n) de )?enmiendas (?:de \d{4} )?al?\b",
    certification=r"COPIA AUT[EÉ]NTICA CERTIFICADA",
    common_words="el los las del y en se con por al",
    recital=r"RECORDANDO|TOMANDO NOTA",
    adopted=r"(?i)\(?(?:adoptada|aprobada) el .{8,28}\)?$",
    in_force=r"(?i)entrar[áa]n? en vigor",
    amended_by=r"enmendad[oa] (?:mediante|por)(?= las? resoluci)",
    supersedes=r"(?i)enmiendas a (?P<what>.+?) adoptadas mediante (?P<whose>.+?) (?:se|sean|quedan?|ser[áa]n) ?\w* ?(?:sustitu|reempla)",
    annex=r"(?i)anexo(?: (?P<n>\d+|[IVX]+))?(?: (?:a|de) la resoluci[oó]n \S+)?$",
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
)
