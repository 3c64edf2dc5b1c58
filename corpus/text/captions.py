"""The caption of a chapter, part, section or regulation, and where footnote markers stand."""

from ..languages.citing import CITING
from ..languages.listing import DEFAULT
from ..model.addresses import called, named_step
from ..model.answer import Json
from .dates import spell_date
from .phrasing import joined, phrase


def notice(reach: Json | None, lang: str = DEFAULT) -> str:
    """How far the corpus reaches, and that its text is not official."""
    held = (
        phrase(lang, "reach", resolution=reach["resolution"], date=spell_date(reach["in_force"], lang)) if reach else ""
    )
    return joined(lang, "sentences", (held, phrase(lang, "disclaimer")))


def caption(answer: Json, lang: str = "") -> str:
    """`Regulation 3-5`, in the language of the provision's wording unless another is named."""
    lang = lang or answer["lang"]
    noun = answer.get("called") or called(answer["kind"], "", answer["num"])
    form = CITING[lang].captions.get(noun) or CITING[DEFAULT].captions.get(noun, "{}")
    return form.format(named_step(answer["num"])[1]).strip()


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
