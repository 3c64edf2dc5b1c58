"""What marks a document as Arabic."""

from ..language import Language

DRAFTING = Language(
    code="ar",
    organ=r"[إا]ن (?:المؤتمر|لجنة [\w ]{5,40}) ?[،,.]?$",
    resolution=r"القرار",
    conference=r"\(?القرار (?:رقم )?(?P<n>\d+) لمؤت",
    amendments=r"(?:اعتماد |إقرار )?(?:ال)?تعديلات",
    certification=r"نسخة (?:صادقة )?مصدقة",
    common_words="في من على إلى أن",
)
