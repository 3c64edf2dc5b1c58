"""Annexes, protocols and appendices as Chinese heads them. Only a Roman numeral tells an article from a regulation."""

from ..divisions import FIGURES, Divisions
from ..numbering import CHAPTER_NUMBER
from .lexicon import HAN_NUMBER

_NUMBER = rf"(?P<n>{FIGURES}|{HAN_NUMBER})"

DIVISIONS = Divisions(
    article=r"第 ?(?P<n>[IVX]{1,6}|[Ⅰ-Ⅻ]) ?条",
    annex=rf"附 ?[则件] ?{_NUMBER}?(?![的中所和及第])",
    annex_to_rules=r"附 ?录",
    protocol=rf"议定书 ?{_NUMBER}?(?![的中所和及第])",
    appendix=rf"(?:(?:第|附则) ?(?P<of>{CHAPTER_NUMBER}|{HAN_NUMBER}) ?章?的? ?)?附 ?录 ?{_NUMBER}?(?![的中所和及第])",
    section=r"第? ?(?P<n>[A-H]) ?节",
    preamble=r"(?:序 ?言|前 ?言)$",
    parties=r"(?:本(?:公约|议定书)的?)?各?(?:缔约|当事)[国方]",
    form=r"格式|证书|记录簿",
    instrument=r"[^,，。;；]{2,40}(?:公约|协定|条约|议定书)》?$",
)
