"""A report of changes as one HTML file that needs nothing else."""

from functools import partial

from ...align.changes.trees import summarise
from ...corpus.languages.interface import phrases
from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.text.reports import with_names
from ..markup.pictures import Reader, data_address, fill_slots
from ..markup.rendering import environment
from .change_captions import Captions


def render_report(
    report: Json, verbs: dict[str, str], pictures: Reader = lambda name: None, lang: str = DEFAULT
) -> str:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    template = environment().get_template("report.html")
    report = with_names(report, lang)
    captions, words = Captions(report, verbs, lang), phrases(lang)
    html = template.render(report=report, groups=summarise(report["changes"]), captions=captions, lang=lang, t=words)
    return fill_slots(html, partial(data_address, pictures), words)
