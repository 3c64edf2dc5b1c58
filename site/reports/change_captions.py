"""What a report says about its changes, in the same words in HTML and in Word."""

from dataclasses import dataclass

from ...corpus.model.answer import Json
from ...corpus.text.dates import spell_date
from ...corpus.text.messages import language_of, translated
from ...corpus.text.phrasing import aside, capital, joined, named, phrase
from ...corpus.text.reports import count_line, report_notice, report_statement

_SHORT_NAMES = ("unapplied", "other-language")  # the warnings that a report names otherwise than by their kind


def _displaced(entry: Json) -> bool:
    return bool(entry["from"] and entry["to"] and entry["from"] != entry["to"])


@dataclass(frozen=True, slots=True)
class Captions:
    report: Json
    verbs: dict[str, str]  # renames the kinds of change, where the texts compared are not a before and an after
    lang: str

    def say(self, key: str, /, **values: object) -> str:
        return phrase(self.lang, key, **values)

    def _change(self, kind: str) -> str:
        return self.verbs.get(kind) or named(self.lang, kind)

    def place(self, entry: Json) -> str:
        where = f"{entry['from']} → {entry['to']}" if _displaced(entry) else entry["to"] or entry["from"]
        return aside(self.lang, where, self.say("footnote") if entry.get("footnote") else "")

    def verb(self, entry: Json) -> str:
        pending = entry.get("pending") and not _displaced(entry)
        return capital(self.say("diff_pending") if pending else self._change(entry["change"]))

    def side(self, side: str, lang: str) -> str:
        """What stands over a wording that is set beside one in another language."""
        return f"{self.report[side]} · {named(self.lang, lang)}"

    def origin(self, entry: Json) -> str:
        """The resolutions behind a change, with their dates; between editions, the source of our wording and the line."""
        if entry.get("dates"):
            acts = zip(entry["by"], entry["dates"], strict=True)
            parts = [self.say("diff_act", resolution=by, date=spell_date(day, self.lang)) for by, day in acts]
        else:
            parts = [self.say("diff_our_source", source=by) for by in entry["by"] if by != self.report["to"]]
        if entry.get("line"):
            parts.append(self.say("diff_file_line", line=entry["line"]))
        if entry.get("noise"):
            parts.append(self.say("diff_noise"))
        return joined(self.lang, "semicolon", parts)

    def warnings(self, entry: Json) -> list[tuple[str, str, str]]:
        """The name, message and language of each warning. Wordings set side by side already show their languages."""
        return [
            (
                capital(named(self.lang, each["kind"], "diff_" if each["kind"] in _SHORT_NAMES else "kind_")),
                translated(each["message"], self.lang),
                language_of(each["message"], self.lang),
            )
            for each in entry["warnings"]
            if each["kind"] != "other-language" or not entry.get("side_by_side")
        ]

    def outcome(self, group: Json) -> str:
        """A regulation's line in the summary: its fate as a whole, or the count of each kind of change inside it."""
        fate: str = group["fate"]
        counts = dict(group["counts"])
        if fate != "modified":  # what is added or deleted takes its paragraphs with it
            counts[fate] = 0 if fate in ("added", "deleted") else counts[fate] - 1
        kinds = (self.say("diff_count", count=n, change=self._change(kind)) for kind, n in counts.items() if n)
        inside = joined(self.lang, "comma", kinds)
        if fate == "modified":
            return inside
        whole = capital(self._change(fate))
        if fate in ("renumbered", "moved") and group["was"]:
            whole = self.say("diff_was", change=whole, ref=group["was"])
        return joined(self.lang, "semicolon", (whole, inside))

    def authors(self, group: Json) -> list[str]:
        """The resolutions that changed a regulation, oldest first."""
        acts = {
            (day, by): None
            for each in group["changes"]
            for by, day in zip(each["by"], each.get("dates", ()), strict=False)
        }
        return list(dict.fromkeys(by for _, by in sorted(acts, key=lambda act: act[0])))

    def warned(self, changes: list[Json]) -> int:
        return sum(bool(self.warnings(entry)) for entry in changes)

    def tally(self) -> str:
        """How many differences there are, how many need care, and how many are left out."""
        sentences = [count_line(self.report, self.lang)]
        if doubtful := self.warned(self.report["changes"]):
            sentences.append(self.say("diff_one_warned" if doubtful == 1 else "diff_many_warned", count=doubtful))
        if self.report.get("noise"):
            sentences.append(self.say("diff_noise_left", count=self.report["noise"]))
        return joined(self.lang, "sentences", sentences)

    def completeness(self) -> str:
        return report_statement(self.report, self.lang)

    def notice(self) -> str:
        return report_notice(self.report, self.lang)
