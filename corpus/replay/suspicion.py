"""A `suspect` warning lasts as long as the words that it names."""

from ..model.provision import FIELDS
from ..model.suspects import still_stands
from .tree import Caveat, Node


def _wording(node: Node, lang: str) -> str:
    notes = (note.text for note in node.footnotes.get(lang, ()))
    return " ".join([*(node.words(name).get(lang, "") for name in FIELDS), *notes])


def standing(node: Node) -> list[Caveat]:
    return [
        each
        for each in node.caveats
        if each.kind != "suspect" or any(still_stands(each.message, _wording(node, lang)) for lang in each.langs)
    ]
