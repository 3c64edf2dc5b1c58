"""The findings as an editor meets them: chosen, folded by cause, and those that bear on a day's text first."""

import re
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher, get_close_matches

from ..model.addresses import within
from ..model.answer import Json, Row
from ..model.errors import InforceError
from ..model.symbols import find_symbol
from ..text.dates import parse_date
from .answers import answer_for, language_of, running_text, warnings_of
from .causes import by_cause, short_digest
from .queries import Index

APPLICATION = "application"  # findings of this kind are not stored, but made when they are asked for
KINDS = (
    APPLICATION,
    "conflict",
    "discrepancy",
    "gap",
    "numbering",
    "outdated",
    "reference",
    "repeat",
    "suspect",
    "unapplied",
    "unreadable",
)
Acceptances = Mapping[tuple[str, str], str]  # reasons, by a finding's id and the digest of the wording it is about
_ALIKE = 0.6
_QUOTED = re.compile("“(.+?)”")
_LAST_STEP = re.compile(r"[./(][^./(]*$")


def _is_alike(before: str, after: str) -> bool:
    """Whether a wording was only edited, so that a fault in it may well have stayed."""
    return SequenceMatcher(None, before.split(), after.split(), autojunk=False).ratio() > _ALIKE


class Review:
    """All the findings of an index, by id."""

    def __init__(self, index: Index, accepted: Acceptances) -> None:
        self.index, self._accepted = index, accepted
        self._accepted_ids = {name for name, _ in accepted}
        self._steps = index.records("instruction")
        self._dated: dict[str, list[Json]] = {}  # by resolution, earliest first
        for step in sorted((each for each in self._steps if each["in_force"]), key=lambda each: each["in_force"]):
            self._dated.setdefault(step["resolution"], []).append(step)
        amends = {each["symbol"]: each["amends"] for each in index.records("resolution")}
        findings = [
            each
            | {"instrument": each.get("instrument") or amends.get(each["resolution"]), "in_force": self._since(each)}
            for each in index.findings()
        ]
        self.groups = by_cause(findings, self._steps)

    def _since(self, finding: Json) -> str | None:
        """The day on which the words that a finding is about entered into force."""
        if finding.get("in_force") or not finding["resolution"]:
            return finding.get("in_force")
        own, ref = self._dated.get(finding["resolution"]), finding["ref"]
        if not own:
            return None
        day: str = own[0]["in_force"]
        if not ref or day == own[-1]["in_force"]:
            return day
        near = (step for step in own if any(within(ref, each) for each in step["refs"] + step["targets"]))
        return next((step["in_force"] for step in near), day)

    def named(self, ids: Sequence[str]) -> dict[str, list[Json]]:
        if not ids:
            raise InforceError("name at least one finding by the id that `inforce check` prints")
        wanted = [each.strip("[], ").lower() for each in ids]
        if unknown := [each for each in wanted if each not in self.groups]:
            raise InforceError(
                f"no finding has the id {', '.join(unknown)}; it may have been mended or have changed, see `inforce check`"
            )
        return {name: self.groups[name] for name in wanted}

    def _subject(self, finding: Json, day: str) -> Row | None:
        """The provision that a finding is about, as it stood when the finding arose, or else on `day`."""
        instrument = finding["instrument"] or next(iter(self.index.reach), "")
        if finding["kind"] == "suspect":  # it names its provision by the last number under which it had the word
            rows = self.index.rows("instrument = :of AND ref = :ref", of=instrument, ref=finding["ref"])
            words = _QUOTED.findall(finding["message"])[:1]
            if holders := [row for row in rows if any(word in repr(row.body) for word in words)]:
                return holders[-1]
        rows = self.index.at(instrument, finding["ref"], finding["in_force"] or day) if finding["ref"] else []
        return rows[0] if rows else None

    @staticmethod
    def _words(row: Row) -> str:
        return running_text(answer_for(row, {row.uid: row}, "en"))

    def wording(self, name: str) -> str:
        """A digest of the words that a finding is about."""
        rows = [row for each in self.groups[name] if (row := self._subject(each, "9999-12-31"))]
        return short_digest([self._words(row) for row in rows])

    def reason(self, name: str) -> str | None:
        """Why a finding was accepted, if it was and its words are still the same."""
        return self._accepted.get((name, self.wording(name))) if name in self._accepted_ids else None

    def still_finds(self, group: Sequence[Json]) -> bool:
        """Whether the findings of an earlier review are still made, if in other words."""

        def spot(each: Json) -> tuple[object, ...]:
            word = each["message"] if each["kind"] in ("suspect", "reference") else ""  # a line may have several
            return each["kind"], each["file"], each["line"], each["ref"], word

        return not set(map(spot, group)).isdisjoint(spot(each) for now in self.groups.values() for each in now)

    def count(self) -> int:
        return sum(not self.reason(name) for name in self.groups)

    def _fate(self, finding: Json, day: str) -> tuple[bool, str]:
        """Whether a finding bears on the text of a day, and the number that its provision then has."""
        since, ref = finding["in_force"] or "", finding["ref"]
        if since > day or not ref:
            return since <= day and finding["kind"] != "discrepancy", ""
        while not (subject := self._subject(finding | {"ref": ref}, day)) and _LAST_STEP.search(ref):
            ref = _LAST_STEP.sub("", ref)
        if not subject:
            return True, ""
        rows = self.index.rows(
            "instrument = :instrument AND uid = :uid", instrument=subject.instrument, uid=subject.uid
        )
        now = next((row for row in rows if row.holds(day)), None)
        if not now:
            return False, ""
        own, words = ref == finding["ref"], _QUOTED.findall(finding["message"])
        if own and words and finding["kind"] == "suspect":
            return words[0] in repr(now.body), now.ref
        warnings = warnings_of(now, language_of(now, "en"), now.ref if own else finding["ref"])
        warned = any(each["resolution"] == finding["resolution"] for each in warnings)
        replaced = now.since > subject.since and not _is_alike(self._words(subject), self._words(now))
        return warned or not replaced, now.ref if own else ""

    def _refs(self, finding: Json) -> list[str]:
        """Where a finding lies. One without an address lies where its instruction aims, or all of its resolution's."""
        if finding["ref"]:
            return [finding["ref"]]
        own = [step for step in self._steps if step["resolution"] == finding["resolution"]]
        before = [step for step in own if step["file"] == finding["file"] and step["line"] <= (finding["line"] or 0)]
        steps = [] if finding["kind"] == "discrepancy" else before[-1:] or own
        return [ref for step in steps for ref in step["refs"] + step["targets"]]

    def _kinds(self, typed: str) -> set[str]:
        known = sorted({*KINDS, *(group[0]["kind"] for group in self.groups.values())})
        kinds = set(typed.lower().replace(",", " ").split())
        for stray in sorted(kinds - set(known)):
            near = get_close_matches(stray, known, 1)
            hint = f"did you mean {near[0]}?" if near else f"choose from {', '.join(known)}"
            raise InforceError(f"there is no kind of finding '{stray}'; {hint}")
        return kinds or set(known)

    def _symbol(self, typed: str) -> str:
        held = {each["symbol"] for each in self.index.records("resolution")}
        return find_symbol(typed, held | {group[0]["resolution"] for group in self.groups.values()} - {None})

    def chosen(self, ref: str, kind: str, resolution: str, on: str, every: bool) -> list[Json]:
        """One item for each cause, with the keys of its foremost finding and all of them under `places`."""
        day, kinds, symbol = parse_date(on), self._kinds(kind), resolution and self._symbol(resolution)
        instrument, outers = "", []
        if ref:
            instrument, citation = self.index.place(ref, whole=True)
            outers = self.index.extent(instrument, citation)

        def inside(finding: Json, now: str) -> bool:
            if instrument and finding["instrument"] not in (instrument, None):
                return False
            refs = [*self._refs(finding), *filter(None, [now])] if outers else []
            return not outers or any(within(a, b) or within(b, a) for a in refs for b in outers)

        items = []
        for name, group in self.groups.items():
            if group[0]["kind"] not in kinds or (symbol and group[0]["resolution"] != symbol):
                continue
            fates = [(each, *self._fate(each, day)) for each in group]
            met = [(each, affects) for each, affects, now in fates if inside(each, now)]
            if met and (not (reason := self.reason(name)) or every):
                lead, affects = max(met, key=lambda pair: pair[1])
                places = [{key: each[key] for key in ("ref", "file", "line", "message")} for each in group]
                if lead["kind"] in ("discrepancy", "unapplied"):  # each message tells another side of the fault
                    lead = lead | {"message": "; ".join(dict.fromkeys(each["message"] for each in [lead, *group]))}
                items.append({"id": name} | lead | {"affects": affects, "accepted": reason, "places": places})
        return sorted(items, key=lambda each: (bool(each["accepted"]), not each["affects"]))
