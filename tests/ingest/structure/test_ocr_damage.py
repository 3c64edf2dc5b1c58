"""An invented resolution, damaged as OCR does, reads as the clean one did or says where it may not."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

import pytest
from drafting import BASE_DAY, IN_FORCE, SYMBOL, Json, base_text, build, resolution, walk
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

GEAR = ["anchor", "bollard", "capstan", "davit", "fender", "gangway", "hawser", "ladder", "pennant", "winch"]
PARTS = ["aft", "amidships", "below", "forward", "inboard", "outboard"]
NOTE = "Refer to the yard's own booklet on deck gear."
FURNITURE = ["- 12 -", "Page 7", f"RESOLUTION {SYMBOL}", "TRIAL 70/23/Add.1", "I:\\TRIAL\\70\\23.doc"]
MISREAD = {"1": "Il7", "2": "7", "3": "8", "5": "6", "6": "5"}


@dataclass
class Line:
    ref: str  # the provision that holds its words
    label: str
    text: str
    heading: bool = False
    notes: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        return " ".join(filter(None, ["###" * self.heading, self.label, self.text]))


def paragraph(draw: st.DrawFn, ref: str, label: str, gear: Iterator[str]) -> Iterator[Line]:
    """A sentence, or a chapeau with its items and perhaps closing words."""
    items = draw(st.sampled_from([0, 0, 2, 3, 4]))
    if not items:
        yield Line(ref, label, f"The {next(gear)} shall be kept clear of the wash from passing craft.")
        return
    yield Line(ref, label, f"The keeper of the {next(gear)} shall see to:")
    closed = draw(st.booleans())
    for n, end in enumerate([*[";"] * (items - 2), "; and", "," if closed else "."], 1):
        yield Line(f"{ref}.{n}", f".{n}", f"each shackle on the {next(gear)} in daily use{end}")
    if closed:
        yield Line(ref, "", f"unless the {next(gear)} is landed for the winter.")


@st.composite
def regulations(draw: st.DrawFn) -> list[Line]:
    """Chapter II, in which no two lines are alike."""
    gear = (f"{PARTS[n % 6]} {GEAR[n // 6 % 10]}{'head' * (n // 60)}" for n in count())
    lines = []
    for number in range(1, draw(st.integers(3, 4)) + 1):
        ref = f"II/{number}"
        lines += [Line(ref, f"Regulation {number}", "", True), Line(ref, "", f"Care of {next(gear)} gear", True)]
        for n in range(1, draw(st.integers(2, 4)) + 1):
            below = draw(st.sampled_from([0, 0, 2, 3]))
            if below and draw(st.booleans()):
                lines.append(Line(f"{ref}.{n}", str(n), f"Stowage of {next(gear)} gear"))
            for label in [f"{n}.{m}" for m in range(1, below + 1)] or [str(n)]:
                lines += paragraph(draw, f"{ref}.{label}", label, gear)
    return lines


def misread(draw: st.DrawFn, label: str) -> str:
    forms = [label.replace(".", ""), label.replace(".", ","), re.sub(r"^\.", "1", label)]
    forms += [label[:-1] + other for other in MISREAD.get(label[-1], "")]
    return draw(st.sampled_from([each for each in forms if each != label] or [label]))


def next_ref(ref: str) -> str:
    return re.sub(r"\d+$", lambda last: str(int(last[0]) + 1), ref)


def damage(draw: st.DrawFn, line: Line, intact: set[str]) -> list[str]:
    """What a scan makes of one line.

    A paragraph that loses both number and bullet cannot be told from more text of the one before, unless the next
    number shows the gap; so that fault is made only where the next number is `intact`.
    """
    if line.heading:
        return [] if line.label else [str(line)]
    fault = draw(st.sampled_from(["drop", "bullet", "misread", "cut", "footnote"]))
    if line.label and fault in ("drop", "bullet", "misread"):
        label = {"drop": "" if next_ref(line.ref) in intact else "-", "bullet": "-"}.get(fault)
        return [f"{misread(draw, line.label) if label is None else label} {line.text}"]
    pieces = line.text.split()
    at = draw(st.integers(2, len(pieces) - 1))
    between = draw(st.lists(st.sampled_from(FURNITURE), min_size=1, max_size=2, unique=True))
    if fault == "footnote":
        pieces[1] += "*"
        line.notes.append(NOTE)
        between.insert(0, draw(st.sampled_from(["\\* ", ""])) + NOTE)
    rest = draw(st.sampled_from(["", "- "])) + " ".join(pieces[at:])
    return [" ".join([line.label, *pieces[:at]]), *between, rest]


@st.composite
def scans(draw: st.DrawFn) -> tuple[list[Line], list[str]]:
    """The clean lines, and a scan of them."""
    lines = draw(regulations())
    damaged = draw(st.sets(st.integers(1, len(lines) - 1), min_size=1, max_size=6))
    intact = {line.ref for at, line in enumerate(lines) if line.label and at not in damaged}
    pages = [damage(draw, line, intact) if at in damaged else [str(line)] for at, line in enumerate(lines)]
    return lines, [each for page in pages for each in page]


def own_words(provision: Json) -> str:
    return " ".join(" ".join(filter(None, (provision[key] for key in ("heading", "text", "closing")))).split())


def read(folder, lines: list[str]) -> tuple[dict[str, Json], list[Json]]:
    """Each provision of the new chapter by reference, and the findings about it."""
    annex = "\n".join(
        ["The following new chapter II is added after chapter I:", "## CHAPTER II", "## DECK GEAR", *lines]
    )
    corpus = build(folder, resolution(annex, chapter=""))
    try:
        provisions = [each for each in walk(corpus.show("II", IN_FORCE)) if "/" in each["ref"] and own_words(each)]
        return {each["ref"]: each for each in provisions}, corpus.check()
    finally:
        corpus.close()


def expected_words(lines: list[Line]) -> dict[str, str]:
    expected: dict[str, str] = {}
    for line in lines:
        expected[line.ref] = f"{expected.get(line.ref, '')} {line.text}".strip()
    return expected


def regulation_of(ref: str) -> str:
    return ref.partition(".")[0]


@settings(max_examples=10)
@given(regulations())
def test_clean_text_is_read_as_printed(tmp_path_factory, lines):
    provisions, findings = read(tmp_path_factory.mktemp("clean"), list(map(str, lines)))
    assert {ref: own_words(each) for ref, each in provisions.items()} == expected_words(lines)
    assert not findings and not any(each["inferred"] or each["warnings"] for each in provisions.values())


@settings(phases=[Phase.generate])
@given(scans())
def test_damaged_text_gives_the_same_tree_or_says_so(tmp_path_factory, scan):
    lines, scanned = scan
    provisions, findings = read(tmp_path_factory.mktemp("scan"), scanned)
    expected, found = expected_words(lines), {ref: own_words(each) for ref, each in provisions.items()}

    def vocabulary(texts) -> Counter[str]:
        return Counter(re.findall(r"[A-Za-z]{2,}", " ".join(texts)))

    assert vocabulary(found.values()) == vocabulary(expected.values()), "\n".join(scanned)
    notes = [note for each in provisions.values() for note in each["footnotes"]]
    assert len(notes) == sum(len(line.notes) for line in lines)

    reported = {regulation_of(each["ref"] or "") for each in findings}
    doubted = {ref for ref, each in provisions.items() if each["inferred"] or each["warnings"]}
    for ref in found:
        if found[ref] != expected.get(ref) and regulation_of(ref) not in reported:
            # An inferred number also casts doubt on what stands under it, and on the provision that gave up the words.
            moved = [each for each in doubted if found[each] in expected.get(ref, "")]
            assert moved or any(f"{ref}.".startswith(f"{each}.") for each in doubted), "\n".join([ref, *scanned])


@pytest.mark.parametrize(
    ("scan", "ref", "text"),
    [
        pytest.param(
            "1 Stow:\n.1 each oar and spare\n- blade in the rack; and\n.2 each pole.\n2 Lash them.",
            "1.1",
            "each oar and spare blade in the rack; and",
            id="a bullet on the rest of a cut item",
        ),
        pytest.param("1 Stow:\n.1 oars;\n2\tpoles;\n.3 hooks.\n2 Lash them.", "1.2", "poles;", id="a number in a cell"),
        pytest.param("#### Racks 1\nOars lie flat.\n2 Lash them.", "1", "Racks Oars lie flat.", id="a stray number"),
        pytest.param(
            "1 Racks are for:\n.1 oars; and\n.2 poles.\n1.1 Racks are dry.\n1.2 Racks are lit.\n2 Lash them.",
            "1",
            "Racks are for: .1 oars; and .2 poles.",
            id="items and paragraphs with one address",
        ),
        pytest.param(
            "1 Stow the oars*.\n2 Stow the boat hooks*.\n\\* Of ash.\nA boat hook may be of ash.\n- 4 -\n3 Lash them.",
            "2",
            "Stow the boat hooks.",
            id="an unmarked footnote that explains a term",
        ),
        pytest.param(
            "1 Racks\n1.1 Stowage\n1.1.1 Stow:\n.1 in port:\n- oars in the rack;\n- poles under it;\n"
            "- whatever paragraph 1.1.1.1.2.1 leaves over;\n.2 at sea, all gear.\n1.1.2 Lash.\n1.2 Dry.\n2 Oil them.",
            "1.1.1.1.2.1",
            "poles under it;",
            id="a number known from a reference",
        ),
    ],
)
def test_other_marks_of_a_scan(make, scan, ref, text):
    corpus = make(bases=[base_text(f"### Regulation 1\n#### Oars\n{scan}")])
    assert own_words(corpus.show(f"I/1.{ref}", BASE_DAY)) == text
