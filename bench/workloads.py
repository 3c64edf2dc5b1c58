"""The inputs that `speed.py` times: invented ones, and changes to the real sources."""

import json
import random
import re
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from typing import Any, NamedTuple

from inforce.cli import Corpus

SOURCES = Path(__file__).resolve().parents[2] / "shared" / "sources"
COPIES = 10
TITLES = (
    r"SAFETY\s+OF\s+LIFE\s+AT\s+SEA",
    "SEGURIDAD DE LA VIDA HUMANA EN EL MAR",
    "SALVAGUARDA DA VIDA HUMANA NO MAR",
    "海上人命安全",
)

SECTION = """SEC {0} - Mooring lamps

  SUBSEC (1)
    Every barge that lies at a mooring after sunset shall show a white lamp, placed where it can best be seen from \
the fairway, and shall keep it burning until sunrise, unless the harbour master has allowed in writing that the \
lamps of the quay will serve.

  SUBSEC (2)
    The keeper of the barge shall note in the lamp book the hour at which the lamp was lit, and any failure of the \
lamp, with the steps that were taken to mend it, and shall show the book on demand to any officer of the port in \
which the barge then lies.

"""

NEW_RESOLUTION = """RESOLUTION MSC.9001(200)

(adopted on 5 May 2024)

AMENDMENTS TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA, 1974

THE MARITIME SAFETY COMMITTEE,

1 DECIDES that these invented amendments shall enter into force on 1 January 2026.

ANNEX

CHAPTER II-1

Regulation 3-5

1 The following new paragraph 3 is added after paragraph 2:

"3 A register of the materials used shall be kept on board."

2 In paragraph 1, the word "machinery" is replaced by "engines".
"""


class Change(NamedTuple):
    """What an editor does, and the question that is asked next."""

    name: str
    question: tuple[str, ...] = ("SOLAS II-1/3-5", "--on", "2011-01-01")
    expected: str = ""  # in the answer once the change has taken effect
    correction: str = ""
    file: Path | None = None


def sections(size: int) -> str:
    """As many bytes of bluebell's markup, in paragraphs of about 250 characters."""
    return "".join(SECTION.format(number) for number in range(1, size // len(SECTION) + 1))


def long_paragraph(sentences: int) -> tuple[str, str]:
    """A text of one paragraph, and an edition of it in which a word differs in every fiftieth sentence."""
    chance = random.Random(0)
    words = re.findall(r"\b[a-z]{3,}", SECTION)
    ours = [f"The {' '.join(chance.choices(words, k=10))}." for _ in range(sentences)]
    theirs = [each.replace(" ", " spare ", 1) if at % 50 == 0 else each for at, each in enumerate(ours)]
    head = "CHAPTER I\n\nRegulation 1\n\nLamps\n\n1 "
    return head + " ".join(ours), head + " ".join(theirs)


def _provisions(answer: dict[str, Any]) -> Iterator[dict[str, Any]]:
    yield answer
    for child in answer["children"]:
        yield from _provisions(child)


def _entry(kind: str, **values: str) -> str:
    lines = (f"{key} = {json.dumps(value)}" for key, value in (values | {"reason": "To be timed."}).items())
    return "\n".join([f"[[{kind}]]", *lines, ""])


def corrections(folder: Path) -> list[Change]:
    """A word and a date of the largest resolution in the largest file. The word is in the middle of the text that it brings."""
    corpus, source = Corpus(folder), max(SOURCES.iterdir(), key=lambda path: path.stat().st_size)
    held = [(each, copy) for each in corpus.resolutions() for copy in each["copies"] if copy["file"] == source.name]
    resolution, copy = max(held, key=lambda pair: (folder / "xml" / pair[1]["xml"]).stat().st_size)
    symbol, day, text = resolution["symbol"], resolution["in_force"][0], " ".join(source.read_text("utf-8").split())
    refs = dict.fromkeys(f"{step['instrument']} {ref}" for step in corpus.explain(symbol) for ref in step["refs"])
    phrases = [
        (f"{resolution['amends']} {each['ref']}", found[0])
        for ref in refs
        for each in _provisions(corpus.show(ref, day, copy["lang"]))
        if each["source"] == symbol and (found := re.search(r"(?: [a-z]+){5}(?= )", each["text"] or ""))
    ]
    corpus.close()
    ref, old = next((ref, old.strip()) for ref, old in phrases[len(phrases) // 2 :] if text.count(old) == 1)
    new, later = f"{old.rpartition(' ')[0]} lantern", str(date.fromisoformat(day) + timedelta(1))
    question = ref, "--on", later, "--lang", copy["lang"], "--format", "json"
    return [
        Change(f"correcting a word of {symbol}", question, new, _entry("words", file=source.name, old=old, new=new)),
        Change(
            f"correcting the date of {symbol}",
            question,
            f'"since": "{later}"',
            _entry("date", resolution=symbol, in_force=later),
        ),
    ]


def additions(work: Path) -> list[Change]:
    """A new resolution, and two real ones. Those are added to a corpus of all the other sources."""
    (work / "new.md").write_text(NEW_RESOLUTION, "utf-8")
    question = "SOLAS II-1/3-5", "--on", "2026-01-01"
    return [
        Change("adding a new, short resolution", question, "A register of the materials", file=work / "new.md"),
        *(Change(f"adding `{name}`", file=SOURCES / name) for name in ("msc-421-98.txt", "msc-194-80.md")),
    ]


def multiplied(folder: Path) -> Path:
    """Ten times the sources. Each copy has its own symbols and amends its own instrument."""
    (folder / "sources").mkdir(parents=True)
    declared = ["format = 2", "[instruments]"]
    for copy in range(COPIES):
        name = "Inland Barges " + "".join(chr(ord("A") + (copy * 7 + at * (copy + 3)) % 26) for at in range(24))
        declared += [f'COPY{copy} = ["{name}"]'] if copy else []
        for path in SOURCES.iterdir():
            text = path.read_text("utf-8")
            if copy:
                text = re.sub(r"\bMSC(?=[\s.,·-]{0,3}\d+ ?\()|(?<=[第议])MSC", f"MS{chr(ord('D') + copy)}", text)
                text = re.sub(
                    r"(?i)((?:RESOLU\w+ (?:N\.º )?|РЕЗОЛЮЦИЯ |القرار |会议决议))1\b", rf"\g<1>{copy + 1}", text
                )
                titles = "|".join(TITLES)
                text = re.sub(
                    f"(?i){titles}", lambda found, name=name: name.upper() if found[0].isupper() else name, text
                )
            (folder / "sources" / f"{copy}-{path.name}").write_text(text, "utf-8")
    (folder / "corpus.toml").write_text("\n".join(declared) + "\n", "utf-8")
    return folder
