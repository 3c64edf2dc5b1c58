"""Articles, annexes, protocols and appendices as Portuguese heads them."""

from ..divisions import ARTICLE_NUMBER, FIGURES, Divisions
from ..numbering import CHAPTER_NUMBER

DIVISIONS = Divisions(
    article=rf"(?i:artigo|art\.) ?(?P<n>{ARTICLE_NUMBER})(?:\.?[º°]|\.o\b|\b)",
    annex=rf"(?i:anexo)(?: ?(?P<n>{FIGURES}))?\b",
    protocol=rf"(?i:protocolo)(?: (?:(?i:de) )?(?P<n>\d{{4}}|{FIGURES}))?\b",
    appendix=rf"(?i:ap[êe]ndice)(?: ?(?P<n>{FIGURES}))?\b"
    rf"(?: (?i:[da]o (?:cap[ií]tulo|anexo)) (?P<of>{CHAPTER_NUMBER})\b)?",
    section=r"(?i:sec?[çc][ãa]o) (?P<n>[A-H])\b(?!-[IVX\d])",
    preamble=r"(?i)pre[aâ]mbulo$",
    parties=r"(?i)as partes\b|os (?:governos|estados) (?:contratantes|partes)",
    form=r"(?i)\b(?:modelos?|formul[aá]rios?|certificados?|livro (?:de )?regist[r]?o|rela[çc][ãa]o de)\b",
    instrument=r"(?i)(?:conven[çc][ãa]o|c[oó]digo|acordo|tratado|protocolo) (?:\w+ )?(?:sobre|para|d[eao]s?|relativ[oa])\b",
)
