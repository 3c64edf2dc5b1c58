"""Provisions as HTML. Their references and defined terms are marked, for each page to link."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from markupsafe import escape

from ...corpus.index.answers import answer_for
from ...corpus.model.addresses import division_of
from ...corpus.model.answer import Json, Row, walk
from ...corpus.model.symbols import slug
from ...corpus.text.captions import caption, with_markers
from ...corpus.text.dates import spell_date
from ...corpus.text.messages import language_of, translated
from ..markup.passages import words_in
from ..markup.rendering import inline, wording
from .chapters import anchor
from .links import BASE
from .marks import Spans, marked

Notes = dict[str, list[Json]]  # guidance, by the identity of the provision that it speaks of

DOUBTS = ("unapplied", "outdated", "conflict")  # the warnings under which a wording may not be the one in force
_LEVELS = {"part": 2, "section": 3}


def heading_lang(answer: Json) -> str:
    return str(answer.get("heading_lang") or answer["lang"])


def lang_attribute(lang: str, page: str) -> str:
    return f' lang="{lang}"' if lang != page else ""


@lru_cache(maxsize=30_000)
def identity_attribute(uid: str, ref: str) -> str:
    """Nothing where the identity is evident from the element's id."""
    return "" if uid == f"{division_of(ref)}/{anchor(ref)}" else f' data-id="{escape(uid)}"'


def notes_on(rows: Iterable[Row], notes: Notes) -> Notes:
    return {row.uid: notes[row.uid] for row in rows if row.uid in notes} if notes else {}


class Typesetter:
    """Sets provisions in one language of the interface."""

    def __init__(self, lang: str, notes: Notes, spans: Spans | None = None) -> None:
        self.lang, self.words, self.notes, self.spans = lang, words_in(lang), notes, spans or {}

    def _prose(self, text: str, answer: Json, field: str = "text") -> str:
        return str(wording(marked(text, answer, field, self.spans)))

    def source(self, symbol: str, day: str) -> str:
        name = (
            self.words["base_text"]
            if symbol.startswith("BASE")
            else f'<a href="{BASE}resolutions/{slug(symbol)}.html">{escape(symbol)}</a>'
        )
        return f'<p class="src"{{lang}}>{name} · {spell_date(day, self.lang)}</p>'

    def foreign(self, lang: str) -> str:
        return f'<p class="alt"{{lang}}>{self.words["shown_in"].format(wanted=self.words[self.lang], given=self.words[lang])}</p>'

    def warning(self, warning: Json, outer: str = "") -> str:
        """A warning that opens, amid text in the language `outer`."""
        summary = f"{self.words[warning['kind']]} · {escape(warning['resolution'] or '')}".rstrip("· ")
        set_out = inline if warning["kind"] == "unreadable" else escape  # it may offer a formula
        said = lang_attribute(language_of(warning["message"], self.lang), self.lang)
        inside = f"<summary>{summary}</summary><p{said}>{set_out(translated(warning['message'], self.lang))}</p>"
        return (
            f'<details class="warn {warning["kind"]}"{lang_attribute(self.lang, outer or self.lang)}>{inside}</details>'
        )

    def remarks(self, answer: Json) -> Iterator[str]:
        own = lang_attribute(self.lang, answer["lang"])
        outer = "" if own else self.lang  # a part's notes stand outside its wording, and so in the page's language
        for note in answer["footnotes"]:
            label = (
                self.foreign(note["lang"]).replace("{lang}", f' lang="{self.lang}"')
                if note["lang"] not in (answer["lang"], self.lang)
                else ""
            )
            text = f"<div{lang_attribute(note['lang'], outer)}>{wording(note['text'])}{label}</div>"
            yield f'<div class="fn"><span>{escape(note["marker"])}</span>{text}</div>'
        if answer.get("corrected"):
            yield f'<p class="fix"><b{own}>{self.words["corrected"]}</b> {escape(translated(answer["corrected"], self.lang))}</p>'
        for warning in answer["warnings"]:
            if warning["kind"] != "other-language" and (warning["resolution"] or not answer["children"]):
                yield self.warning(warning, answer["lang"])
        for note in (each for each in self.notes.get(answer["id"], ()) if each["ref"] == answer["ref"]):
            origin = f'<p class="src">{escape(note["file"])}:{note["line"]}</p>'
            text = f'<div lang="{note["lang"]}">{wording(note["text"])}</div>'
            yield f'<details class="note"><summary{own}>{self.words["guidance"]}</summary>{text}{origin}</details>'

    def _own(self, answer: Json, above: Json) -> str:
        """The provision's own words, with its source and language where they differ from those `above`."""
        heading, text, _ = with_markers(answer)
        html = ""
        if heading and answer["kind"] == "paragraph":
            html = f'<p class="h"{lang_attribute(heading_lang(answer), answer["lang"])}>{inline(heading)}</p>'
        html += self._prose(text, answer) if text else ""
        labels = (
            self.foreign(answer["lang"])
            if answer["lang"] not in (self.lang, above["labelled"])
            and (text or heading or answer["kind"] != "paragraph")
            else ""
        )
        if answer["worded_by"] and (answer["worded_by"], answer["worded_since"]) != above["source"]:
            labels += self.source(answer["worded_by"], answer["worded_since"])
        return html + labels.replace("{lang}", lang_attribute(self.lang, answer["lang"]))

    def loose(self, division: Json, field: str) -> str:
        """The words that a division has outside its units, such as a preamble."""
        if not division[field]:
            return ""
        words = with_markers(division)[1 if field == "text" else 2]
        label = self.foreign(division["lang"]) if division["lang"] != self.lang else ""
        html = self._prose(words, division, field) + label.replace("{lang}", f' lang="{self.lang}"')
        return f'<div class="t"{lang_attribute(division["lang"], self.lang)}>{html}</div>'

    def _opening(self, tag: str, kind: str, answer: Json, outer: str) -> str:
        identity = identity_attribute(answer["id"], answer["ref"])
        return f'<{tag} class="{kind}" id="{anchor(answer["ref"])}"{identity}{lang_attribute(answer["lang"], outer)}>'

    def _below(self, answer: Json, above: Json) -> str:
        printed = answer["kind"] != "paragraph" or answer["text"] or answer["heading"]
        above = above | {"lang": answer["lang"]}
        if printed:
            above |= {"source": (answer["worded_by"], answer["worded_since"]), "labelled": answer["lang"]}
        closing = self._prose(with_markers(answer)[2], answer, "closing") if answer["closing"] else ""
        closing = closing and f'<div class="c">{closing}</div>'
        return "".join(
            [*(self.paragraph(child, above) for child in answer["children"]), closing, *self.remarks(answer)]
        )

    def paragraph(self, answer: Json, above: Json) -> str:
        if not (answer["text"] or answer["heading"]) and answer["children"]:
            return f"{self._opening('div', 'g', answer, above['lang'])}{self._below(answer, above)}</div>"
        number = f'<a class="n{" i" * answer["inferred"]}" href="#{anchor(answer["ref"])}">{escape(answer["num"])}</a>'
        own = f'<div class="t">{self._own(answer, above)}</div>'
        return f"{self._opening('div', 'p', answer, above['lang'])}{number}{own}{self._below(answer, above)}</div>\n"

    def _heading(self, answer: Json, level: int) -> str:
        title = with_markers(answer)[0]
        number = f'<a class="n{" i" * answer["inferred"]}" href="#{anchor(answer["ref"])}"{lang_attribute(self.lang, answer["lang"])}>'
        words = (
            f' <span class="title"{lang_attribute(heading_lang(answer), answer["lang"])}>{inline(title)}</span>'
            if title
            else ""
        )
        return f"<h{level}>{number}{escape(caption(answer, self.lang))}</a>{words}</h{level}>"

    def chapter(self, version: Row, rows: Mapping[str, Row], entries: Mapping[str, str]) -> str:
        """What stands outside a chapter's units, with its line of `entries` in the place of each."""
        top = answer_for(version, {}, self.lang, deep=False)
        remarks = "".join(self.remarks(top | {"children": version.body["children"]}))
        units = "".join(entries.get(uid) or self.unit(rows[uid], rows, 2, entries) for uid in version.body["children"])
        return remarks + self.loose(top, "text") + units + self.loose(top, "closing")

    def unit(self, row: Row, rows: Mapping[str, Row], level: int = 2, entries: Mapping[str, str] | None = None) -> str:
        """A part, section or regulation with all below it; its references are still to be linked."""
        if row.kind == "paragraph":
            return self.paragraph(answer_for(row, rows, self.lang), _TOP | {"lang": self.lang})
        grouping = row.kind in _LEVELS
        answer = answer_for(row, rows, self.lang, deep=not grouping)
        own = self._own(answer, _TOP) if not grouping or answer["text"] else ""
        below = self._below(answer, _TOP) + "".join(
            (entries or {}).get(uid) or self.unit(rows[uid], rows, level + 1, entries)
            for uid in row.body["children"]
            if grouping
        )
        opening = self._opening(
            "section", "part" if grouping else "reg", answer | {"lang": self.lang} if grouping else answer, self.lang
        )
        heading = self._heading(
            answer | {"lang": self.lang, "heading_lang": heading_lang(answer)} if grouping else answer,
            level,
        )
        return f'{opening}{heading}<div class="t"{lang_attribute(answer["lang"], self.lang) * grouping}>{own}</div>{below}</section>\n'


_TOP: Json = {"source": None, "labelled": None}


def pending(rows: Mapping[str, Row], lang: str) -> list[str]:
    """The provisions of a version that carry an amendment which could not be applied."""
    flagged = (answer_for(row, {}, lang, deep=False) for row in rows.values() if row.body.get("caveats"))
    return [
        each["ref"] for answer in flagged for each in walk(answer) if any(w["kind"] in DOUBTS for w in each["warnings"])
    ]
