"""What a language is called: all that its `__init__.py` holds, since every command reads that."""

from typing import NamedTuple


class Names(NamedTuple):
    code: str  # ISO 639-1
    english: str
    own: str = ""  # in the site's menu; else the English name
    three_letters: str = ""  # ISO 639-2, for Akoma Ntoso; else the code
    locale: str = ""  # for proofing in Word; else the code
    order: int = 100  # its place in lists, and among stand-ins for a wording that is not held
    applied: bool = True  # whether its versions are consolidated, or only recognised and kept
    han: bool = False  # whether it is written in Han characters
    scan_data: tuple[str, ...] = ()  # Tesseract's data for it, one for each script; without any, no scan is read
