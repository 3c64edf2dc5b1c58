"""What an amendment or a base text has supplied whole, so that nothing earlier can bear on it."""

from ..model.addresses import APPENDIX
from .tree import Node


def supplied_whole(node: Node) -> list[Node]:
    """The largest provisions, at or below one, that are all new text since the last snapshot. Each is given once."""
    grown, node.grown = node.grown, False
    below = [each for child in node.children if grown or child.pending or child.grown for each in supplied_whole(child)]
    whole = grown and below == node.children and (not node.partial or node.step == APPENDIX)
    return [node] if whole else below
