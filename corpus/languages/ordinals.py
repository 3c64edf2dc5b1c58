"""Ordinals that follow their noun, as the Romance languages allow, brought to the engine's order."""

from .language import Token

_COUNTED = ("sentence", "line", "column", "row", "occurrence", "paragraph")


def ordinals_first(tokens: list[Token]) -> list[Token]:
    """`frases segunda y tercera` becomes second, third, sentences; `dos últimas` becomes last, two."""
    ordered: list[Token] = []
    at = 0
    while at < len(tokens):
        terms = [each.term for each in tokens[at:]] + [""] * 3
        end = 1
        while terms[0] in _COUNTED and terms[end] == "ordinal":
            end += 2 if terms[end + 1] in ("and", "comma", "to") and terms[end + 2] == "ordinal" else 1
        if terms[:2] == ["count", "ordinal"]:
            end = 2
        elif terms[end] in _COUNTED:  # the ordinals are the next noun's
            end = 1
        ordered += [*tokens[at + 1 : at + end], tokens[at]]
        at += end
    return ordered
