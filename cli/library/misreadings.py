"""Suspect words, sought in the finished index so that the order in which sources were added makes no difference."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from hashlib import sha256
from itertools import chain
from typing import NamedTuple

from ...align.misreadings.proposals import proposal
from ...align.misreadings.weighing import SURE, Misreading, Wording, misreadings
from ...corpus.index.memos import recall, remember
from ...corpus.index.misread import MISREAD, mark
from ...corpus.index.records import Record, records_of
from ...corpus.index.writing import IndexWriter
from ...corpus.languages.messages import say
from ...corpus.model.answer import Json
from ...corpus.model.consolidation import Consolidation
from ...corpus.model.document import Finding
from ...corpus.model.operations import content_of
from ...corpus.model.provision import FIELDS, walk
from ...ingest.documents.cores import shared_map

Place = tuple[str, int]
_WORD = re.compile(r"\w+")
_WORTH_SHARING = 1500  # wordings of languages that are searched for the first time
_LONG = 10  # blocks or rows, each of a line at least, below which a word is cited nearer to its own line


class _Version(NamedTuple):
    number: int
    ref: str
    moment: int
    body: Json


Held = list[tuple[_Version, Wording, Place]]  # with the origin of the provision in that language
Found = dict[Wording, list[Misreading]]


def _copies(result: Consolidation) -> Iterator[Record]:
    """The new text of each resolution held twice in one language. The versions keep only one copy's words."""
    documents = [each for each in result.documents if each.kind == "resolution" and each.symbol]
    held = Counter((each.symbol, each.lang) for each in documents)
    for document in (each for each in documents if held[each.symbol, each.lang] > 1):
        quoted = [new for each in document.instructions() for change in each.operations for new in content_of(change)]
        texts = [text for each in walk(quoted) for name in FIELDS if (text := getattr(each, name))]
        yield Record("copy", document.symbol, {"lang": document.lang, "texts": texts})


def _start(found: Misreading, text: str) -> int:
    """Where the word stands whole in another text, or -1."""
    words = _WORD.finditer(text) if found.word in text else ()
    return next((each.start() for each in words if each[0] == found.word), -1)


class _Sources:
    """Where words were printed. A provision's origin is that of its first wording, which amendments may have changed."""

    def __init__(self, writer: IndexWriter, lang: str, held: Held) -> None:
        self.writer, self.lang = writer, lang
        born: dict[Place, int] = {}
        self.printed: dict[Place, list[Wording]] = defaultdict(list)
        for version, wording, origin in held:
            if origin[0] and born.setdefault(origin, version.moment) == version.moment:
                self.printed[origin].append(wording)
        self.given: dict[tuple[str, str], list[tuple[Place, str]]] = defaultdict(list)  # by file and resolution
        for place, wordings in self.printed.items():
            for file, source, text in wordings:
                self.given[file, source].append((place, text))

    def of(self, version: _Version, wording: Wording, origin: Place, found: Misreading) -> tuple[Place, str]:
        """The place of a word, and the text that it stood in there; no text if that is not known."""
        phrase = proposal(wording.text, found)[0] or found.word
        if texts := [each.text for each in self.printed.get(origin, ()) if _start(found, each.text) >= 0]:
            return origin, wording.text if wording.text in texts else texts[0]
        if given := next((each for each in self.given[wording[:2]] if phrase in each[1]), None):
            return given
        steps = [each for each in self.writer.bodies("instruction", wording.source) if each["lang"] == self.lang]
        quoting = [((each["file"], each["line"]), each["text"]) for each in steps if phrase in each["text"]]
        aimed = [
            ((each["file"], each["line"]), each["text"] if _start(found, each["text"]) >= 0 else wording.text)
            for each in steps
            if version.ref in each["refs"]
        ]
        return min(quoting or aimed, default=(origin, ""))


def _findings(sources: _Sources, held: Held, found: Found) -> list[Finding]:
    """One for each misread word of a source, under the latest number of its provision."""
    findings: dict[tuple[Place, str], Finding] = {}
    first: dict[tuple[Place, str], tuple[Place, str]] = {}  # later versions repeat a word, under other resolutions
    for version, wording, origin in held:
        for each in found.get(wording, ()):
            standing = origin, proposal(wording.text, each)[0] or each.word
            if standing not in first:
                place, text = sources.of(version, wording, origin, each)
                there = each if text == wording.text else each._replace(start=_start(each, text))
                old, new = proposal(text, there) if there.start >= 0 else ("", "")
                if old and (above := text.count("\n", 0, there.start)) > _LONG:
                    place = place[0], place[1] + above
                message = say(
                    "warning.probably" if each.weight >= SURE else "warning.perhaps", word=each.word, meant=each.meant
                )
                first[standing] = place, old or each.word
                findings.setdefault(first[standing], Finding("suspect", message, wording.source, "", *place, old, new))
            findings[first[standing]] = findings[first[standing]]._replace(ref=version.ref)
    return list(findings.values())


def _by_language(versions: list[_Version]) -> dict[str, Held]:
    wordings: dict[str, Held] = defaultdict(list)
    for version in versions:
        body = version.body
        for name in filter(body.__contains__, FIELDS):
            for lang, text in body[name].items():
                file, line = body.get("origin", {}).get(lang, ("", 0))
                wordings[lang].append((version, Wording(file, body["source"], text), (file, line)))
    return wordings


class _Search(NamedTuple):
    wordings: list[Wording]
    copies: list[str]
    kept: Json

    def run(self) -> tuple[list[tuple[int, list[Misreading]]], Json]:
        found = misreadings(self.wordings, self.copies, self.kept)
        return [(at, found[each]) for at, each in enumerate(self.wordings) if each in found], self.kept


def _found(writer: IndexWriter, held: dict[str, Held]) -> dict[str, Found]:
    """By language. One whose wordings are those of the last pass is not searched again."""
    db, copies = writer.db, writer.bodies("copy")
    wordings = {lang: list(dict.fromkeys(each[1] for each in own)) for lang, own in held.items()}
    known, stamps, searches = {}, {}, {}
    for lang, own in wordings.items():
        others = [text for each in copies if each["lang"] == lang for text in each["texts"]]
        words = b"\0".join(map(str.encode, chain(*own, others)))
        stamps[lang] = f"{len(own)} {sha256(words).hexdigest()}"
        known[lang] = recall(db, f"misread {lang}", stamps[lang])
        if known[lang] is None:
            searches[lang] = _Search(own, others, recall(db, f"likenesses {lang}") or {})
    tasks = list(searches.values())
    if sum(len(each.wordings) for each in tasks if not each.kept) > _WORTH_SHARING:
        done = shared_map(_Search.run, tasks, [len(each.wordings) for each in tasks], writer.index_wordings)
    else:
        done = [each.run() for each in tasks]
    for lang, (found, kept) in zip(searches, done, strict=True):
        remember(db, f"likenesses {lang}", kept)
        remember(db, f"misread {lang}", found, stamps[lang])
        known[lang] = found
    return {
        lang: {wordings[lang][at]: [Misreading(*each) for each in own] for at, own in known[lang]} for lang in wordings
    }


def flag_misreadings(writer: IndexWriter, result: Consolidation) -> list[Record]:
    """Mark the sure ones on the versions that hold them, and return a finding for every one."""
    writer.add_records(_copies(result))
    query = "SELECT rowid, ref, first, body FROM versions ORDER BY instrument, first, uid"
    decode = json.JSONDecoder().raw_decode
    versions = [_Version(number, ref, first, decode(body)[0]) for number, ref, first, body in writer.db.execute(query)]
    findings: list[Finding] = []
    sure: dict[int, dict[str, list[str]]] = defaultdict(dict)
    by_language = dict(sorted(_by_language(versions).items()))
    for lang, found in _found(writer, by_language).items():
        held = by_language[lang]
        suspect = [each for each in held if each[1] in found]
        findings += _findings(_Sources(writer, lang, held), suspect, found) if suspect else []
        for version, wording, _ in suspect:
            warned = " ".join(each[2] for each in version.body.get("caveats", ()) if each[0] == "suspect")
            for each in found[wording]:
                words = sure[version.number].get(lang, [])
                if each.weight >= SURE and each.word not in words and f"“{each.word}”" not in warned:
                    sure[version.number][lang] = [*words, each.word]
    for version in (each for each in versions if each.number in sure or MISREAD in each.body):
        mark(writer.db, version.number, version.body, sure.get(version.number, {}))
    return list(records_of(Consolidation(findings=findings)))
