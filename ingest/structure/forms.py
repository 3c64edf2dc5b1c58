"""Certificates, records and other forms, which are kept as they are printed."""

import re
from collections.abc import Iterator, Sequence

from ...corpus.languages.language import Language
from ...corpus.languages.titles import TITLES
from ...corpus.model.provision import Provision
from ...corpus.text.folding import fold, simplified
from ..readers.blocks import Block

_TRAITS = {
    name: "|".join(each.forms[name] for each in TITLES if name in each.forms) for name in next(iter(TITLES)).forms
}


def as_printed(form: Provision, blocks: Sequence[Block]) -> Provision:
    """Give a form its lines."""
    form.text = "\n".join(block.text for block in blocks)
    form.footnotes += tuple(note for block in blocks for note in block.footnotes)
    return form


def form_named(block: Block, language: Language) -> str:
    """The name of the form whose title a block is, if it is one."""
    words = block.text.strip()
    if (
        len(words) > 200
        or words[:30] != words[:30].upper()
        or not re.search(language.form_title, simplified(words[:60]))
    ):
        return ""
    return "-".join(name for name, pattern in _TRAITS.items() if re.search(pattern, fold(words)))


def named_forms(blocks: Sequence[Block], language: Language) -> Iterator[Provision]:
    """The forms of an instrument's appendix, each from its title in capitals."""
    runs: list[tuple[str, list[Block]]] = []
    for block in blocks:
        name = form_named(block, language)
        if not runs or (name and all(name != other for other, _ in runs) and len(runs[-1][1]) > 3):
            runs.append((name, []))
        elif name and not runs[-1][0]:
            runs[-1] = name, runs[-1][1]
        runs[-1][1].append(block)
    for name, lines in runs:
        yield as_printed(Provision("form", (name or "form",), line=lines[0].line), lines)
