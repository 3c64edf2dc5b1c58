"""The demonstration, on an invented convention."""

from pathlib import Path
from typing import Annotated

import typer

from ...corpus.model.errors import InforceError
from ...corpus.store.paths import FORMAT, SETTINGS
from ..library.api import Corpus
from ..terminal.columns import styled
from ..terminal.ingest_text import summary
from ..terminal.provision_text import as_text
from ..terminal.ship_text import survey_lines
from .progress import working
from .publishing import build

SAMPLE = Path(__file__).parent.parent / "sample"
_SETTINGS = f"format = {FORMAT}\n\n" + (SAMPLE / "instruments.toml").read_text("utf-8")
_REF, _BEFORE, _AFTER = "I/4", "2010-01-01", "2011-01-01"
_OTHER_KINDS = ("Article 2", "Annex II")
_INCOMPLETE = "II/3"  # the register lists an amendment to its chapter that the sample leaves out
_SHIP, _SURVEYED = {"type": "passenger", "keel": "2010-03-01", "gt": 600}, "2017-01-01"


def ingest_sample(corpus: Corpus) -> dict[str, object]:
    """Fill a new corpus, or one that the demonstration made, with the sample."""
    settings = corpus.folder / SETTINGS
    try:
        if settings.exists() and "FERRY" not in settings.read_text("utf-8", "replace"):
            raise InforceError(f"{corpus.folder} is a corpus of your own; give the demo another folder")
        if not settings.exists():
            corpus.folder.mkdir(parents=True, exist_ok=True)
            settings.write_text(_SETTINGS, "utf-8")
    except OSError as error:
        raise InforceError(f"cannot write {corpus.folder}: {error.strerror}") from None
    bases = corpus.ingest(*sorted(SAMPLE.glob("convention.*")), base_on="2002-01-01")
    result = corpus.ingest(*sorted(SAMPLE.glob("fsc-*")))
    return result | {"documents": bases["documents"] + result["documents"]}


def _announce(command: str, folder: Path) -> None:
    print("\n" + styled(f"$ inforce {command} --corpus {folder}", "green"))


def demo(
    folder: Annotated[str, typer.Argument(metavar="DIR", help="Where to put the sample corpus.")] = "inforce-demo",
) -> None:
    """Try inforce on an invented convention in four languages."""
    from ..terminal.change_text import report_lines

    print("The Convention on Harbour Ferries and its amendments are invented. They have no legal force.")
    with working(folder) as corpus:
        result = ingest_sample(corpus)
    print("\n".join(summary(result | {"files": []})))  # a count of words for each file would bury the examples
    for ref in (*_OTHER_KINDS, _INCOMPLETE):
        _announce(f'show "{ref}"', corpus.folder)
        print("\n".join(as_text(corpus.show(ref), "en")))
    for day in (_BEFORE, _AFTER):
        _announce(f"show {_REF} --on {day}", corpus.folder)
        print("\n".join(as_text(corpus.show(_REF, day), "en")))
    _announce(f"diff {_REF} --from {_BEFORE} --to {_AFTER}", corpus.folder)
    print("\n".join(report_lines(corpus.diff(_REF, _BEFORE, _AFTER), {})))
    _announce(f"site {corpus.folder / 'site'}", corpus.folder)
    site = build(corpus, corpus.folder / "site")
    print(f"The site has {site['files']} files.")
    _announce(
        f"applies III {' '.join(f'--{key} {value}' for key, value in _SHIP.items())} --on {_SURVEYED}", corpus.folder
    )
    print("\n".join(survey_lines(corpus.survey("III", _SHIP, _SURVEYED))))
    print(f"\nOpen the site at {site['address']}")
