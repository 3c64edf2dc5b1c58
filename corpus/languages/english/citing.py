"""Citations and dates in English."""

from ..citing import Citing

CITING = Citing(
    left_out_picture="figure|formula|equation|image|picture",
    captions={
        "chapter": "Chapter {}",
        "part": "Part {}",
        "section": "Section {}",
        "regulation": "Regulation {}",
        "appendix": "Appendix {}",
        "annex": "Annex {}",
        "article": "Article {}",
        "rule": "Rule {}",
        "protocol": "Protocol {}",
        "preamble": "Preamble",
        "articles": "Articles",
        "rules": "Rules",
        "regulations": "Regulations",
        "annexes": "Annexes",
    },
    unit=r"regulations?|reg\.?|chapter|ch\.|paragraph",
    nouns={"article": r"art\.?", "appendix": r"app\.", "of": "to"},
    months="January February March April May June July August September October November December",
    month_spellings={
        "jan": 1,
        "feb": 2,
        "mar": 3,
        "apr": 4,
        "may": 5,
        "jun": 6,
        "jul": 7,
        "aug": 8,
        "sep": 9,
        "oct": 10,
        "nov": 11,
        "dec": 12,
    },
    day_ending="st|nd|rd|th",
    before_month="of",
)
