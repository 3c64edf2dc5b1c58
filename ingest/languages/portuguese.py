"""Portuguese drafting, in European and Brazilian spelling."""

from .language import Language
from .numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .portuguese_lexicon import LEXICON, SPELLINGS, reorder

PORTUGUESE = Language(
    code="pt",
    organ=r"(?i)(?:o comit[éê] de [\w ]{5,50}|a confer[êe]ncia|a assembl[ée]ia) ?[,.:;]?$",
    resolution=r"(?i)resolu[çc][ãa]o",
    conference=r"(?i)resolu[çc][ãa]o (?:n\.? ?[º°o] ?)?(?P<n>\d+) da confer[êe]ncia",
    amendments=r"(?i)(?:adop?[çc][ãa]o d(?:e|as) )?emendas (?:de \d{4} )?(?:à|ao?)\b",
    certification=r"C[OÓ]PIA AUT[EÊ]NTICA(?:DA)? D",
    common_words="o os do da dos das em não ao com uma",
    recital=r"(?i)recordando|relembrando|notando",
    adopted=r"(?i)\(?(?:adop?tada|aprovada) (?:em|a) .{8,28}\)?$",
    in_force=r"(?i)entra(?:r[ãa]o|r[áa]|m|r) em vigor",
    amended_by=r"(?:emendad|alterad)[oa] pelas?(?= [Rr]esolu)",
    supersedes=r"(?i)emendas [àa]s? (?P<what>.+?) adop?tadas pela (?P<whose>.+?) (?:s[ãa]o|ser[ãa]o|sejam) substitu",
    annex=r"(?i)anexo(?: (?P<n>\d+|[IVX]+))?(?: (?:à|da) resolu[çc][ãa]o .{1,14})?$",
    annex_mention=r"(?i)\banexo (\d+)",
    contents=r"(?i)(?:[ií]ndice|sum[áa]rio)$",
    page=r"(?i)p[áa]gina",
    act=r"(?i)(?:aviso (?:do chefe|n)|decreto(?:-lei| do governo| legislativo)? n|portaria n|lei n)",
    chapter=rf"(?i:cap[ií]tulo) ?(?P<n>{CHAPTER_NUMBER})\b",
    part=rf"(?:PARTE|Parte) (?P<n>{PART_NUMBER})\b",
    section=r"(?:SEC?Ç[ÃA]O|Sec?ç[ãa]o) (?P<n>[IVX]+)\b",
    regulation=rf"(?i:regras?|reg\.?) ?(?:(?P<chapter>{CHAPTER_NUMBER})/)?(?P<n>{REGULATION_NUMBER})\b(?:\.?[ªº])?"
    rf"(?: do (?i:cap[ií]tulo) (?P<of>{CHAPTER_NUMBER}))?",
    paragraph=r"Par[áa]grafos? (?P<n>\d[\d.]*)",
    appendix=r"(?i)ap[êe]ndice(?: [-–]? ?certificados)?$",
    form_title=r"^(?:MODELO DE|CERTIFICADO DE|RELAÇÃO DE)\b",
    footnote=r"(?:Ver|Consultar|Consulte|Vejam?-se) (?:as?|os?)\b|Faz-se refer[êe]ncia|Riscar o que",
    conjunctions=r"e|ou|e/ou",
    unfinished=r"[oa]s?|d[oa]s?|de|em|n[oa]s?|por|pel[oa]s?|com|para|ao|à|se|que|uma?|não",
    notes=r"Notas?\b",
    said_in_force=r"(?i)em vigor",
    lexicon=LEXICON,
    reorder=reorder,
    spellings=SPELLINGS,
    where=r"(?i)onde|em que|sendo",
)
