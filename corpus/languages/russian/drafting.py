"""What marks a document as Russian."""

from ..language import Language

DRAFTING = Language(
    code="ru",
    organ=r"(?i)(?:комитет по [\w ]{5,50}|конференция|ассамблея) ?[,.:;]?$",
    resolution=r"(?i)резолюция",
    conference=r"(?i)\(?резолюция (?P<n>\d+|I) конференции",
    amendments=r"(?i)(?:принятие |одобрение )?поправ(?:ки|ок)\b",
    certification=r"ЗАВЕРЕННАЯ КОПИЯ",
    common_words="и в на по не для или",
)
