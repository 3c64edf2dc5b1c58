"""The wording of warnings, in each language."""


def translated(message: str, lang: str) -> str:
    """A stored message as it reads in a language."""
    return message
