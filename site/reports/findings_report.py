"""Findings beside their sources, as one HTML file that needs nothing else."""

from itertools import groupby

from ...corpus.model.answer import Json
from ..markup.rendering import environment


def render_findings(findings: list[Json], scope: str, tally: str) -> str:
    """Each finding has its `heading` and `sources`. Neighbours with the same sources share them, as on one page."""
    parts = [
        (heading, [(list(run), sources) for sources, run in groupby(part, lambda each: each["sources"])])
        for heading, part in groupby(findings, lambda each: each["heading"])
    ]
    return environment().get_template("findings.html").render(parts=parts, scope=scope, tally=tally)
