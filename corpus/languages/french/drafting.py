"""What marks a document as French."""

from ..language import Language

DRAFTING = Language(
    code="fr",
    organ=r"(?i)(?:le comit[ée] de [\w '’]{5,50}|la conf[ée]rence|l['’]assembl[ée]e) ?[,.:;]?$",
    resolution=r"(?i)r[ée]solution",
    conference=r"(?i)r[ée]solution (?P<n>\d+) de la conf[ée]rence",
    amendments=r"(?i)(?:adoption d['’])?amendements (?:de \d{4} )?(?:[àa]|au)\b",
    certification=r"COPIE CERTIFI[EÉ]E CONFORME",
    common_words="le les des du et est doit être dans sur",
)
