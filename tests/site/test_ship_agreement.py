"""The browser and the command give the same rows for the same ship."""

import json
import random
from contextlib import closing
from datetime import date, timedelta
from itertools import product

import pytest
from drafting import BEFORE, IN_FORCE, ROOT, base_text, resolution
from excepting import excepting
from prerequisites import shared

from inforce.corpus.index.queries import Index
from inforce.corpus.languages.interface import phrases
from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.model.addresses import division_of
from inforce.corpus.ships.rewording import Reworded
from inforce.corpus.ships.ship import TYPES
from inforce.corpus.store.snapshot import Snapshot
from inforce.corpus.text.messages import translated
from inforce.site.pages.chapters import load_chapters
from inforce.site.pages.memos import Memo
from inforce.site.pages.ship_data import TYPES_SCRIPT, ship_files

SURVEY = """async ([chapter, ship, day, lang]) => {
  const { rows } = await inforce.ships.survey(chapter, ship, day, (inforce.lang = lang));
  return JSON.stringify(rows, (key, value) => (key === "shown" ? undefined : value));
}"""


class Evaluator:
    """A page with only the scripts that judge a ship, and a corpus's data for them."""

    def __init__(self, page, corpus, folder):
        self.page, self.corpus, self.size = page, corpus, 0
        with closing(Index(next(corpus.folder.rglob("index.db")))) as index:
            self.chapters = {(each.instrument, each.number): each for each in load_chapters(index)}
            reworded = Reworded(Snapshot(corpus.folder), index)
            for name, script in (
                file for each in self.chapters.values() for file in ship_files(reworded, each, lambda *_: Memo())
            ):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                self.size += (folder / name).write_bytes(script.result.encode())
        catalogue = {"chapters": [], "data": {}, "phrases": {"en": phrases("en")}}
        (folder / "catalogue.js").write_text(f"window.inforce = {json.dumps(catalogue)};")
        (folder / "types.js").write_text(TYPES_SCRIPT)
        names = ("common", "ship", "ship-rulings", "ship-trees", "ship-wordings", "ship-verdicts")
        sources = ["catalogue.js", *((ROOT / f"site/static/{name}.js").as_uri() for name in names), "types.js"]
        tags = "".join(f'<script src="{each}" defer></script>' for each in sources)
        (folder / "page.html").write_text(f'<html lang="en" data-root=""><meta charset="utf-8">{tags}')
        page.goto((folder / "page.html").as_uri())

    def agreed(self, place, ship, day, lang):
        chapter = dict(zip(("instrument", "number"), place, strict=True), folder=self.chapters[place].folder)
        expected = self.corpus.applies(" ".join(place), ship, day, lang)
        for row in expected:
            row["warnings"] = [each | {"message": translated(each["message"], lang)} for each in row["warnings"]]
        found = json.loads(self.page.evaluate(SURVEY, [chapter, ship, day, lang]))
        for one, other in zip(found, expected, strict=False):
            assert one == other, (place, ship, day, lang)
        assert len(found) == len(expected), (place, ship, day, lang)
        return found

    def random_rows(self, places, count, seed):
        chance = random.Random(seed)
        for _ in range(count):
            place = chance.choice(places)
            turns = [each.since for each in self.chapters[place].versions]
            yield from self.agreed(place, random_ship(chance, turns), near(chance, turns), chance.choice(LANGUAGES))


def later(day, days):
    return (date.fromisoformat(day) + timedelta(days)).isoformat()


def near(chance, turns):
    return later(chance.choice(turns), chance.choice((-1, 0, chance.randint(-2500, 2500), chance.randint(0, 6000))))


def random_ship(chance, turns):
    keel, passengers = near(chance, turns), chance.choice((0, 12, 36, 37, 400, 1500))
    optional = {
        "gt": chance.choice((150, 499, 500, 1600, 3000, 10000, 50000)),
        "dwt": chance.choice((500, 5000, 20000, 70000)),
        "length": chance.choice((23.5, 24, 80, 100, 120, 150, 250)),
        "passengers": passengers,
        "persons": passengers + chance.choice((0, 30, 400)),
        "contract": later(keel, -chance.randint(0, 900)),
        "delivered": later(keel, chance.randint(0, 1800)),
    }
    given = {key: value for key, value in optional.items() if chance.random() < 0.6}
    return {"type": chance.choice(list(TYPES)), "keel": keel} | given


def test_random_ships_in_the_sample(page, sample, tmp_path):
    evaluator = Evaluator(page, sample, tmp_path)
    rows = list(evaluator.random_rows(list(evaluator.chapters), 150, 1))
    assert {row["verdict"] for row in rows} == {"applies", "depends", "does-not-apply"}
    assert all(any(row[key] for row in rows) for key in ("needs", "from", "warnings", "until"))


def test_an_editors_rewording(page, make, tmp_path):
    odd, plain = "Ships of 500 register tons and upwards", "Ships of 500 gross tonnage and upwards"
    text = f"### Regulation 1\n#### Bells\n1 {odd} shall carry a bell.\n2 A rope shall hang from the bell."
    change = 'Regulation 1\n1 In paragraph 1, the words "a bell" are replaced by the words "a brass bell".'
    corpus = make(resolution(change), bases=[base_text(text)])
    corpus.fix(corpus.check(kind="application")[0]["id"], old=odd, new=plain, reason="Circular 7.")
    rows = list(Evaluator(page, corpus, tmp_path).random_rows([("SOLAS", "I")], 20, 2))
    assert any(each.get("new") == plain and odd in each["quote"] for row in rows for each in row["because"])


@pytest.fixture
def cases():
    return [json.loads(line) for line in shared("cases", "ships.jsonl").read_text("utf-8").splitlines()]


def test_every_case_and_random_ships_in_the_real_sources(cases, page, real, tmp_path):
    evaluator = Evaluator(page, real, tmp_path)
    assert evaluator.size < 6_000_000
    questions = {
        (division_of(each["ref"]), json.dumps(each["ship"]), each["on"], each.get("lang", "en")) for each in cases
    }
    assert questions
    for chapter, ship, day, lang in sorted(questions):
        assert evaluator.agreed(("SOLAS", chapter), json.loads(ship), day, lang)
    places = [place for place, each in evaluator.chapters.items() if len(each.versions) > 2]
    assert any(row["missing"] for row in list(evaluator.random_rows(places, 25, 3)))


def test_general_exceptions(page, make, tmp_path):
    corpus = excepting(make)
    with (corpus.folder / "corrections.toml").open("a") as file:
        file.write('[[clause]]\nref = "I/1.1.3"\nold = "rafts"\nnew = "gas carriers"\nreason = "Circular 8."\n')
    evaluator = Evaluator(page, corpus, tmp_path)
    rows = list(evaluator.random_rows(list(evaluator.chapters), 40, 4))
    ships = [{"type": "cargo", "gt": 300}, {"type": "cargo"}, {"type": "gas-carrier", "gt": 900}]
    for place, ship, day in product(evaluator.chapters, ships, (BEFORE, IN_FORCE)):
        rows += evaluator.agreed(place, ship | {"keel": "2005-01-01"}, day, "en")
    cited = {(row["verdict"], each["ref"]) for row in rows if row["ref"][:2] != "I/" for each in row["because"]}
    assert {("does-not-apply", "I/1.1.2"), ("depends", "I/1.1.2"), ("does-not-apply", "I/1.1.3")} <= cited
