"""Source files as they were ingested."""

import hashlib
import json
import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ..model.errors import InforceError

OPTIONS_FILE, DERIVED = ".options.json", ".derived."  # beside a source
OPTIONS = ("base_on", "chapter", "instrument", "encoding", "ocr")
RECOGNISED = "ocr.json"  # the derived file that holds what OCR read
_RESERVED = re.compile(r"(?i)(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)")


@dataclass(frozen=True)
class Source:
    """A file's bytes, and how the user asked for them to be read."""

    name: str
    data: bytes = field(repr=False)
    base_on: str = ""
    chapter: str = ""
    instrument: str = ""
    encoding: str = ""
    ocr: bool = False  # recognise every page, whatever its text layer
    derived: dict[str, bytes] = field(default_factory=dict, repr=False, compare=False)

    def derive(self, name: str, make: Callable[[], bytes]) -> bytes:
        """What an outside program makes of the file. It is kept with the source, so the program is needed only once."""
        if name not in self.derived:
            self.derived[name] = make()
        return self.derived[name]

    @cached_property
    def folder(self) -> str:
        """Its folder under sources/. Two files of one name never meet, whatever order they come in."""
        return hashlib.sha256(self.name.encode() + b"\0" + self.data).hexdigest()[:10]

    @property
    def options(self) -> dict[str, str | bool]:
        return {name: getattr(self, name) for name in OPTIONS if getattr(self, name)}


def is_source(name: str) -> bool:
    """Whether a file under sources/ is one that was ingested."""
    return name.count("/") == 2 and not name.rpartition("/")[2].startswith(".")


def stored_source(name: str, stored: Collection[str], read: Callable[[str], bytes], corpus: Path) -> Source:
    """A source by its name within a corpus, with what `stored` lists beside it."""
    folder, _, own = name.rpartition("/")
    options, prefix = f"{folder}/{OPTIONS_FILE}", f"{folder}/{DERIVED}"
    derived = {each.removeprefix(prefix): read(each) for each in stored if each.startswith(prefix)}
    try:
        return Source(own, read(name), derived=derived, **(json.loads(read(options)) if options in stored else {}))
    except (ValueError, TypeError) as error:
        raise InforceError(f"{corpus / options} is damaged ({error}); remove that source and ingest it again") from None


def portable_name(name: str) -> str:
    """A file name that Windows, macOS and Linux all accept."""
    name = unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode())
    name = re.sub(r'[<>:"/\\|?*\x00-\x1f\ufffe\uffff]', "_", name).strip(" .") or "source"
    stem, dot, suffix = name.rpartition(".") if "." in name else (name, "", "")
    name = (stem.encode()[:100].decode(errors="ignore") + dot + suffix[:12]).rstrip(" .")
    return f"_{name}" if _RESERVED.match(name) else name
