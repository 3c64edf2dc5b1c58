"""How each language names a chapter, part, section and regulation, and where footnote markers stand."""

from ..index.answers import Json
from .dates import spell_date

_CAPTIONS = {
    "en": {"chapter": "Chapter {}", "part": "Part {}", "section": "Section {}", "regulation": "Regulation {}"},
    "es": {"chapter": "Capítulo {}", "part": "Parte {}", "section": "Sección {}", "regulation": "Regla {}"},
    "pt": {"chapter": "Capítulo {}", "part": "Parte {}", "section": "Secção {}", "regulation": "Regra {}"},
    "zh": {"chapter": "第{}章", "part": "{}部分", "section": "第{}节", "regulation": "第{}条"},
}
_APPENDIX = {"en": "Appendix", "es": "Apéndice", "pt": "Apêndice", "zh": "附录"}


def notice(reach: Json | None) -> str:
    """How far the corpus reaches, and that its text is not official."""
    held = f"Amendments held up to {reach['resolution']}, in force {spell_date(reach['in_force'])}. " if reach else ""
    return f"{held}This is not an official text."


def caption(answer: Json, lang: str = "") -> str:
    """`Regulation 3-5`, in the language of the provision's wording unless another is named."""
    lang = lang or answer["lang"]
    if answer["num"] == "Appendix":
        return _APPENDIX[lang]
    return _CAPTIONS[lang].get(answer["kind"], "{}").format(answer["num"])


def with_markers(answer: Json) -> tuple[str, str, str]:
    """Heading, text and closing words, with each footnote's marker after the words that call it."""
    fields = [answer[name] or "" for name in ("heading", "text", "closing")]
    for note in answer["footnotes"]:
        for at, words in enumerate(fields):
            if note["after"] and note["after"] in words:
                end = words.rindex(note["after"]) + len(note["after"])
                fields[at] = words[:end] + note["marker"] + words[end:]
                break
    return fields[0], fields[1], fields[2]
