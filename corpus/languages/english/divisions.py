"""Articles, annexes, protocols and appendices as English heads them."""

from ..divisions import ARTICLE_NUMBER, FIGURES, Divisions
from ..numbering import CHAPTER_NUMBER

DIVISIONS = Divisions(
    article=rf"(?i:article|art\.) ?(?P<n>{ARTICLE_NUMBER})\b",
    rule=rf"(?i:rule) ?(?P<n>(?=\d)(?:{ARTICLE_NUMBER}))\b",
    annex=rf"(?i:annex)(?: ?(?P<n>{FIGURES}))?\b",
    protocol=rf"(?i:protocol)(?: (?:(?i:of) )?(?P<n>\d{{4}}|{FIGURES}))?\b",
    appendix=rf"(?i:appendix)(?: ?(?P<n>{FIGURES}))?\b(?: (?i:to (?:chapter|annex)) (?P<of>{CHAPTER_NUMBER})\b)?",
    section=r"(?i:section) (?P<n>[A-H])\b(?!-[IVX\d])",
    preamble=r"(?i)preamble$",
    parties=r"(?i)the (?:states? )?(?:parties|contracting (?:governments|parties|states))\b",
    form=r"(?i)\b(?:forms? (?:of|for)|(?:model|standard) forms?|certificates?|record book|record of)\b",
    instrument=r"(?i)(?:the )?(?:[\w-]+ ){0,3}(?:convention|code|agreement|treaty|protocol) (?:on|for|of|relating|concerning)\b",
)
