"""A report of changes as one HTML file that needs nothing else."""

from functools import partial

from ...align.changes.trees import summarise
from ...corpus.model.answer import Json
from ...corpus.text.reports import report_statement
from ..markup.pictures import Reader, data_address, fill_slots
from ..markup.rendering import environment
from . import change_captions


def render_report(report: Json, verbs: dict[str, str], pictures: Reader = lambda name: None) -> str:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    template = environment().get_template("report.html")
    groups, said = summarise(report["changes"]), report_statement(report)
    html = template.render(report=report, groups=groups, verbs=verbs, captions=change_captions, completeness=said)
    return fill_slots(html, partial(data_address, pictures))
