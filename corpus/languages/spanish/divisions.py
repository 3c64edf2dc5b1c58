"""Articles, annexes, protocols and appendices as Spanish heads them."""

from ..divisions import ARTICLE_NUMBER, FIGURES, Divisions
from ..numbering import CHAPTER_NUMBER

DIVISIONS = Divisions(
    article=rf"(?i:art[ií]culo|art\.) ?(?P<n>{ARTICLE_NUMBER})(?:\.?[º°]|\b)",
    annex=rf"(?i:anexo)(?: ?(?P<n>{FIGURES}))?\b",
    protocol=rf"(?i:protocolo)(?: (?:(?i:de) )?(?P<n>\d{{4}}|{FIGURES}))?\b",
    appendix=rf"(?i:ap[ée]ndice)(?: ?(?P<n>{FIGURES}))?\b"
    rf"(?: (?i:(?:del|al) (?:cap[ií]tulo|anexo)) (?P<of>{CHAPTER_NUMBER})\b)?",
    section=r"(?i:secci[oó]n) (?P<n>[A-H])\b(?!-[IVX\d])",
    preamble=r"(?i)pre[aá]mbulo$",
    parties=r"(?i)las partes\b|los (?:gobiernos|estados) (?:contratantes|partes)",
    form=r"(?i)\b(?:modelos?|formularios?|certificados?|libro (?:de )?registro|inventario)\b",
    instrument=r"(?i)(?:convenio|convenci[oó]n|c[oó]digo|acuerdo|tratado|protocolo) (?:\w+ )?(?:sobre|para|de|relativ[oa])\b",
)
