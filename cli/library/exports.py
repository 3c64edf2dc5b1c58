"""The text in force as Akoma Ntoso: whole instruments to files, or chosen provisions to one document."""

import re
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from ...align.changes.timediff import state
from ...corpus.akn.consolidated import Work, to_act
from ...corpus.akn.naming import short_name
from ...corpus.index.queries import Index, check_language
from ...corpus.languages.listing import LANGUAGES
from ...corpus.languages.titles import TITLES
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import FOLDER, NAME, published
from ...corpus.store.adoption import read_adopted
from ...corpus.store.folder import read_settings
from ...corpus.store.paths import SETTINGS
from ...corpus.store.pictures import held_picture
from ...corpus.store.snapshot import Snapshot
from ...corpus.store.sources import portable_name
from ...corpus.text.dates import parse_date
from ...corpus.text.folding import has_han


def _words(text: str) -> list[str]:
    return [each for word in text.lower().split() for each in (word if has_han(word) else [word])]


def _language(title: str) -> str:
    """The language whose built-in titles have a declared one's first word, then most of its words; none in a tie."""
    words, likeness = _words(title), {}
    for lang in LANGUAGES:
        known = set(_words(" ".join(chain(*TITLES[lang].instruments.values()))))
        likeness[lang] = known.issuperset(words[:1]), len(known.intersection(words))
    best = [lang for lang in LANGUAGES if likeness[lang] == max(likeness.values())]
    return best[0] if len(best) == 1 else ""


def _title(instrument: str, titles: Sequence[str], lang: str) -> tuple[str, str]:
    """An instrument's title in a language, else in another; and that language, if it is known."""
    known = [(title, each) for each in LANGUAGES for title in TITLES[each].instruments.get(instrument, ())]
    known += [(title, _language(title)) for title in titles if title not in dict(known)]
    return min(known, key=lambda each: each[1] != lang, default=(instrument, ""))


def _work(files: Snapshot, index: Index, instrument: str, lang: str) -> Work:
    settings, path = files.settings, files.folder / SETTINGS
    return Work(
        instrument,
        *_title(instrument, read_settings(settings, path).get(instrument, ()), lang),
        read_adopted(settings, path).get(instrument, ""),
        min((each["in_force"] for each in index.records("moment", instrument)), default=""),
        {each["symbol"]: each["adopted"] or "" for each in index.records("resolution")},
    )


def _moment(index: Index, instrument: str, day: str) -> int:
    return sum(each["in_force"] <= day for each in index.records("moment", instrument)) - 1


def extract(files: Snapshot, index: Index, answers: Sequence[Json], lang: str) -> bytes:
    """Answers of `show` for one day as one document."""
    if len({answer["instrument"] for answer in answers}) > 1:
        raise InforceError("one XML document holds one instrument; ask for each instrument apart")
    instrument, day, lang = answers[0]["instrument"], answers[0]["on"], check_language(lang)
    past = index.rows("instrument = :name AND since <= :day", name=instrument, day=day)
    held = [answer for answer in answers if answer["kind"]]
    absent = [answer for answer in answers if not answer["kind"]]
    return to_act(held, _work(files, index, instrument, lang), day, lang, past, whole=False, others=absent)


def _pictures(act: bytes, files: Snapshot, target: Path) -> dict[Path, bytes]:
    names = set(re.findall(f'<img src="{FOLDER}/({NAME})', act.decode()))
    return {target / published(name): data for name in names if (data := held_picture(name, files))}


def export(files: Snapshot, index: Index, target: Path, on: str) -> list[Json]:
    """One file for each instrument and each language in which any of it is held."""
    day = parse_date(on)
    written = []
    contents: dict[Path, bytes] = {}
    for instrument in index.reach:
        moment = _moment(index, instrument, day)
        past = index.rows("instrument = :name AND first <= :at", name=instrument, at=moment)
        rows = [row for row in past if row.last >= moment]
        lacking = index.completeness(instrument, Citation(), day)
        for lang in (each for each in LANGUAGES if any(each in row.body.get("text", ()) for row in rows)):
            chapters = [seat.answer for seat in state(rows, moment, lang).values() if not seat.parent]
            chapters = [each | index.completeness(instrument, Citation(each["ref"]), day) for each in chapters]
            path = target / portable_name(f"{short_name(instrument)[:80]}.{day}.{lang}.xml")
            act = to_act(
                chapters,
                _work(files, index, instrument, lang),
                day,
                lang,
                past,
                others=[lacking | {"ref": instrument}],
            )
            contents |= {path: act} | _pictures(act, files, target)
            written.append({"instrument": instrument, "lang": lang, "on": day, "file": str(path)} | lacking)
    for path, content in contents.items():  # last, since a commit may make the reading begin again
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return written
