"""Portuguese drafting, in European and Brazilian spelling."""

from ..language import Language
from ..numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .lexicon import LEXICON, SPELLINGS, reorder

DRAFTING = Language(
    code="pt",
    organ=r"(?i)(?:o comit[éê] de [\w ]{5,50}|a confer[êe]ncia|a assembl[ée]ia) ?[,.:;]?$",
    resolution=r"(?i)resolu[çc][ãa]o",
    conference=r"(?i)resolu[çc][ãa]o (?:n\.? ?[º°o] ?)?(?P<n>\d+) da confer[êe]ncia",
    amendments=r"(?i)(?:adop?[çc][ãa]o d(?:e|as) )?emendas? (?:de \d{4} )?(?:à|ao?)\b",
    certification=r"C[OÓ]PIA AUT[EÊ]NTICA(?:DA)? D",
    common_words="o os do da dos das em não ao com uma",
    recital=r"(?i)recordando|relembrando|notando",
    adopted=r"(?i)\(?(?:adop?tada|aprovada) (?:em|a) .{8,28}\)?$",
    in_force=r"(?i)entra(?:r[ãa]o|r[áa]|m|r) em vigor",
    amended_by=r"(?:emendad|alterad)[oa] pelas?(?= [Rr]esolu)",
    supersedes=r"(?i)emendas [àa]s? (?P<what>.+?) adop?tadas pela (?P<whose>.+?) (?:s[ãa]o|ser[ãa]o|sejam) substitu",
    changes=r"(?i)\b(?:emendas?|altera[çc][õo]es|modifica[çc][õo]es|adi[çc](?:[ãa]o|[õo]es)|aditamentos?)\b",
    draft=r"(?i)\b(?:projec?tos?|propostas?)\b",
    protocol=r"(?i)protocolo (?:de \d{4} )?(?:relativo|de emenda|que altera|à|da|referente)\b",
    corrigendum=r"(?i)(?:corrigenda|errata|(?:declara[çc][ãa]o de )?rec?tifica[çc][ãa]o(?= ?$| n| [àd]a? resol))",
    rectification=r"(?i)(?:ac?ta|auto|processo[- ]verbal) de (?:rec?tifica|correc?)[çc][ãa]o",
    framing=r"(?i)(?:(?:n[oa]|d[oa]|a|à|em) )?(?:p(?:[áa]ginas?|[áa]g\.|\.) ?\d+|anexo(?: \d+)?|(?:item|ponto|emenda) (?P<item>\d+)"
    r"|(?:referida |presente )?resolu[çc][ãa]o(?: [A-Z]+\. ?\d+ ?\(\w+\))?)(?![\w/]|\.\d)",
    misprint=r"(?i:onde se l[êe]|em vez de):? Q[,;.]? (?i:deve(?:r[áa])? ler-se|deve-se ler|leia-se):? Q",
    swap="a expressão “{}” é substituída por “{}”",
    version=r"(?i)\(?(?:(?:n[oa] )?(?:texto|vers[ãa]o) (?:aut[êe]ntic[oa] )?(?:em )?|(?:apenas|somente) em )(?:(?P<en>ingl[êe]sa?)"
    r"|(?P<es>espanhola?)|(?P<zh>chin[êe]sa?)|(?P<pt>portugu[êe]sa?)|(?P<fr>franc[êe]sa?)|(?P<ru>russ[oa])|(?P<ar>[áa]rabe))"
    r"(?: apenas| somente)?\)?",
    signed=r"(?i)feit[oa] em\b|em (?:f[ée]|testemunho) do que",
    amends_resolution=r"(?i)(?:emendas?|altera[çc](?:[ãa]o|[õo]es)|rec?tifica[çc][ãa]o|revis[ãa]o) (?:(?:[àa]s|das) emendas\b.{0,160}?"
    r"|[ad]o anexo d?[àa] |d?[àa] )resolu[çc][ãa]o $",
    entry=r"(?i)entr\w+ em vigor|produz\w* efeitos?",
    postpones=r"(?i)\badi(?:a|ar|ad[ao]s?|amento)\b|prorrog|posterg|diferi[rdm]|suspen[ds]|em (?:lugar|vez) de|antecip|nova data",
    revokes=r"(?i)\b(?:revogar?|revoga[çc][ãa]o|anular?)\b",
    some_ships=r"(?i)\b(?:para|aos?|exce[pt]+o) (?:os |as )?(?:navios|petroleiros|graneleiros|embarca[çc][õo]es)\b",
    regulation_heading="Regra {}",
    annex=r"(?i)anexo(?: (?P<n>\d+|[IVX]+))?(?: (?:à|da) resolu[çc][ãa]o .{1,14})?$",
    address=r"(?i)\b(?:anexo|ap[êe]ndice|protocolo|artigo|regra|sec?[çc][ãa]o|suplemento|modelo)",
    revised_annex=r"(?i)\banexo [IVX]+ (?:da \w+ )?revis(?:to|ado)",
    code_changes=r"(?i)emendas ao c[oó]digo\b[^.;:]{0,120}$",
    other_day=r"(?i)\b(?:a menos que|salvo se|aceit[ae]s?|meses (?:ap[oó]s|depois))\b",
    applied_early=r"(?i)\bo mais cedo|\bantecipad|\b(?:antes de|como se) (?:\w+ ){0,3}$",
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
