"""National acts linked to the resolutions that they publish, and notes to the provisions that they explain."""

from drafting import BEFORE, IN_FORCE, SYMBOL, blocks, changes, resolution, walk

RED = resolution('Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".')
NOTICE = blocks("# Marine Notice 12/2013", "Owners of barges shall observe the annexed text from today.")
GAZETTE = blocks(
    "# 第7/2013號行政長官公告 Aviso do Chefe do Executivo n.º 7/2013",
    f"鑑於試驗委員會於2008年5月16日通過了第{SYMBOL}號決議，而該決議涉及在內河航行的駁船所使用的燈具及其保養；",
    "現命令公佈上述決議的文本，所有長度超過24米的駁船的船東均應在90日內將其副本存放於船上，以備港口當局查閱。",
    f"Considerando que o Comité de Ensaios adotou, em 16 de maio de 2008, a resolução {SYMBOL}, que trata das "
    "lanternas das barcaças em navegação interior e da sua manutenção;",
    "Manda-se publicar o texto da referida resolução, do qual os donos das barcaças com mais de 24 metros "
    "guardarão uma cópia a bordo no prazo de 90 dias, para consulta das autoridades do porto.",
)
GLASS, BELLS = "A chip at the rim of the glass is not a crack.", "Bronze is as good as brass for this purpose."


def guidance(*lines):
    return blocks("# Explanatory notes", "These notes help with chapter I of the Convention.", *lines)


def notes(corpus, ref, on):
    answer = corpus.show(ref, on, notes=True)
    return {each["ref"]: [note["text"] for note in each["notes"]] for each in walk(answer) if each["notes"]}


def acts(corpus):
    return [each for each in corpus.others() if each["kind"] == "act"]


def test_an_act_publishes_the_resolution_that_follows_it(make):
    corpus = make(f"{NOTICE}\n{RED}")
    [act] = acts(corpus)
    assert (act["number"], act["publishes"]) == ("12/2013", [SYMBOL])
    assert [each["number"] for each in corpus.resolutions()[0]["acts"]] == ["12/2013"]
    assert changes(corpus) == {"I/1.1": "Every barge shall show a red lamp."}


def test_an_act_publishes_the_resolution_that_it_names(make):
    [act] = acts(make(RED, blocks(NOTICE, f"That text is resolution {SYMBOL}.")))
    assert act["publishes"] == [SYMBOL]


def test_an_act_is_not_linked_to_an_unnamed_resolution_in_another_file(make):
    assert acts(make(RED, NOTICE))[0]["publishes"] == []


def test_the_halves_of_a_bilingual_act_are_aligned(make):
    corpus = make(RED, GAZETTE)
    [act] = acts(corpus)
    assert (act["languages"], act["publishes"]) == (["pt", "zh"], [SYMBOL])
    links = corpus.align("7/2013", "zh", "pt")
    assert [each["type"] for each in links] == ["1:1"] * 3
    assert all("90" in text for text in links[-1]["texts"].values())


def test_a_note_sits_on_its_regulation_or_paragraph(make):
    corpus = make(guidance("## Regulation 1", "### Paragraph 4", GLASS, "## Regulation 2", BELLS))
    assert notes(corpus, "I", IN_FORCE) == {"I/1.4": [GLASS], "I/2": [BELLS]}
    assert "notes" not in corpus.show("I/2")
    assert changes(corpus) == {}


def test_a_note_does_not_pass_to_the_next_bearer_of_the_number(make):
    annex = """
        Regulation 1
        1 The following new paragraph 4 is inserted and the existing paragraph 4 is renumbered as 5:
        "4 Soot shall be removed."
    """
    corpus = make(resolution(annex), guidance("## Regulation 1", "### Paragraph 4", GLASS))
    assert corpus.show("I/1.4", IN_FORCE)["text"] == "Soot shall be removed."
    assert notes(corpus, "I/1.4", BEFORE) == {"I/1.4": [GLASS]}
    assert notes(corpus, "I/1.4", IN_FORCE) == {}


def test_a_note_on_a_provision_that_is_not_held_is_a_gap(make):
    [finding] = make(guidance("## Regulation 9", BELLS)).check()
    assert finding["kind"] == "gap"
    assert "I/9" in finding["message"]
