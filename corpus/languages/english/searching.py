"""Word forms and loose citations in English."""

from ..searching import Searching

_SHORT = "[^aeiou]*[aeiou][^aeiouwxy]$"  # doubles its last letter, so `cared` is no form of `car`

SEARCHING = Searching(
    paradigms=(
        (".{2,}[^s]", "- s"),
        (".{2,}(?:[sxzo]|[cs]h)", "- es"),
        (".+[^aeiou]", "y ies ied ying"),
        ("us|.{2,}[^e]", "e es ed ing ings"),
        (f"(?!{_SHORT}).*[aeiouy].*[^es]", "- s ed ing ings"),
        (".{2,}(?:[sxz]|[cs]h)(?<![aeiou]s)", "- es ed ing"),
        *((".+[aeiou]", f"{last} {last}s {last}{last}ed {last}{last}ing {last}{last}ings") for last in "bdglmnprt"),
        (".{4,}", "ate ates ated ating ation ations"),
        (".{3,}[cp]", "t ts ted ting tion tions"),
        (".*", "man men"),
        ("append|matr", "ix ices"),
        ("criteri", "on a"),
        ("analys|ax", "is es"),
        ("radi", "us i"),
        ("formul|antenn", "a ae"),
    ),
    around_symbol=r"imo|resolution|res\b\.?",
    rewrites=((r"\bparas?\b\.?", "paragraph"), (r"\bch(?:ap)?\b\.?", "chapter ")),
)
