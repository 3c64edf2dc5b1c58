"""Amendments to instruments that are built of annexes, rules or lettered regulations, from resolution to answer."""

import pytest
from drafting import BEFORE, IN_FORCE, blocks, build, resolution, warnings, words

MARPOL = "INTERNATIONAL CONVENTION FOR THE PREVENTION OF POLLUTION FROM SHIPS"
LL = "INTERNATIONAL CONVENTION ON LOAD LINES"
COLREG = "CONVENTION ON THE INTERNATIONAL REGULATIONS FOR PREVENTING COLLISIONS AT SEA"
BWM = "INTERNATIONAL CONVENTION FOR THE CONTROL AND MANAGEMENT OF SHIPS' BALLAST WATER AND SEDIMENTS"
BASES = {
    MARPOL: """## Article 1
        #### Duties
        (1) Parties shall sweep.
        (2) Parties shall scrub.
        ## ANNEX I
        ### Chapter 1 - General
        ### Regulation 1
        #### Cans
        1 Cans shall be shut.
        ### Appendix II
        #### Form of IOPP Certificate and Supplements
        FORM A
        1.1 Name of barge
        1.2 Colour of can
        FORM B
        1.1 Name of tanker
        1.2 Size of can
        1.2.1 Depth of can
        1.3 Age of can
        ## ANNEX II
        ### Regulation 1
        #### Jars
        1 Jars shall be dry.""",
    LL: """## ANNEX I
        ### CHAPTER I - General
        ### Regulation 1
        #### Marks
        (1) Marks shall be white.
        ### CHAPTER II - Doors
        ### Regulation 2
        #### Doors
        (1) Doors shall be oak.
        ## ANNEX II
        ### Regulation 3
        #### Zones
        (1) The zone ends at the old cape.""",
    COLREG: """## PART A - GENERAL
        ### Rule 1
        #### Oars
        (a) Oars shall be ash.
        ### Rule 2
        #### Sails
        (a) Sails shall be tan.
        ## ANNEX I
        #### Flags
        1 Flags shall be square.
        2 Flags shall be dry.""",
    BWM: """## SECTION A - GENERAL
        ### Regulation A-1
        #### Tanks
        1 Tanks shall be clean.
        ## SECTION B - PUMPS
        ### Regulation B-1
        #### Pumps
        1 Pumps shall be primed.""",
}
NAMES = {MARPOL: "MARPOL", LL: "LL", COLREG: "COLREG", BWM: "BWM"}


def amended(folder, title, text, **more):
    amending = resolution(text.replace("¶", "\n"), "MEPC.901(70)", chapter="", title=title, **more)
    corpus = build(folder, amending, bases=[blocks(f"# {title}", BASES[title])])
    return lambda ref, on=IN_FORCE: corpus.show(f"{NAMES[title]} {ref}", on, "en")


@pytest.mark.parametrize(
    ("title", "text", "ref", "expected"),
    [
        (MARPOL, 'In article 1(2), the word "scrub" is replaced by "mop".', "Article 1(2)", "Parties shall mop."),
        (
            MARPOL,
            'A new article 2 is added as follows:¶"Article 2¶Brooms¶Brooms are free."',
            "Article 2",
            "Brooms Brooms are free.",
        ),
        (
            MARPOL,
            'ANNEX I¶1 A new chapter 2 is added as follows:¶"Chapter 2 - Ice¶Regulation 2¶Picks¶1 Picks shall be sharp."',
            "I/2",
            "Picks Picks shall be sharp.",
        ),
        (
            MARPOL,
            'ANNEX II¶1 A new appendix I is added as follows:¶"Appendix I¶Lids¶1 Lids shall fit."',
            "II/Appendix I.1",
            "Lids shall fit.",
        ),
        (
            MARPOL,
            'Annex II is replaced by the following:¶"REGULATIONS ON POTS¶Regulation 1¶Pots¶1 Pots shall be wet."',
            "II/1",
            "Pots Pots shall be wet.",
        ),
        (
            MARPOL,
            'ANNEX I¶Appendix 2 is replaced by the following:¶"Appendix 2¶Form of receipt¶Name of cook"',
            "I/Appendix II",
            "Form of receipt Name of cook",
        ),
        (
            LL,
            'Regulation 3 - Zones¶In paragraph (1), "old" is replaced by "new".',
            "II/3(1)",
            "The zone ends at the new cape.",
        ),
        (LL, 'CHAPTER II¶Regulation 2¶In paragraph (1), "oak" is replaced by "elm".', "I/2(1)", "Doors shall be elm."),
        (
            LL,
            'A new regulation 2-1 is added after regulation 2:¶"Regulation 2-1¶Sills¶(1) Sills shall be high."',
            "I/2-1(1)",
            "Sills shall be high.",
        ),
        (
            LL,
            'A new Annex III is added after Annex II as follows:¶"ANNEX III¶Audits¶Regulation 4¶Visits¶Visits shall be yearly."',
            "III/4",
            "Visits Visits shall be yearly.",
        ),
        (
            COLREG,
            '1. Rule 2: Paragraph (a) is amended to read as follows:¶"(a) Sails shall be red."',
            "Rule 2(a)",
            "Sails shall be red.",
        ),
        (
            COLREG,
            'After part A, a new part B is added as follows:¶"PART B¶Audits¶Rule 3¶Visits¶(a) Visits shall be yearly."',
            "Rule 3(a)",
            "Visits shall be yearly.",
        ),
        (
            COLREG,
            'Annex I¶A new section 3 is added as follows:¶"3 Flags shall be hemmed."',
            "Annex I.3",
            "Flags shall be hemmed.",
        ),
        (
            COLREG,
            'Annex I is replaced by the following:¶"Annex I¶Pennants¶1 Pennants shall be long."',
            "Annex I",
            "Pennants Pennants shall be long.",
        ),
        (
            COLREG,
            'A new Annex II is added as follows:¶"Annex II¶Horns¶1 Horns shall be loud."',
            "Annex II.1",
            "Horns shall be loud.",
        ),
        (
            BWM,
            'Regulation B-1 is replaced with the following:¶"Regulation B-1¶Valves¶1 Valves shall be oiled."',
            "B-1",
            "Valves Valves shall be oiled.",
        ),
        (
            BWM,
            'A new regulation A-2 is added after regulation A-1:¶"Regulation A-2¶Hoses¶1 Hoses shall be coiled."',
            "A-2.1",
            "Hoses shall be coiled.",
        ),
    ],
)
def test_the_amended_wording_is_in_force_without_a_warning(tmp_path, title, text, ref, expected):
    answer = amended(tmp_path, title, text)(ref)
    assert (words(answer), warnings(answer)) == (expected, set())


def test_one_resolution_amends_several_annexes(tmp_path):
    text = 'ANNEX I¶Regulation 1¶1 "shut" is replaced by "open".¶ANNEX II¶Regulation 1¶2 "dry" is replaced by "wet".'
    show = amended(tmp_path, MARPOL, text)
    assert [words(show(ref)) for ref in ("I/1.1", "II/1.1")] == ["Cans shall be open.", "Jars shall be wet."]


def test_a_regulation_that_two_annexes_hold_is_refused_with_a_warning(tmp_path):
    answer = amended(tmp_path, MARPOL, 'Regulation 1¶1 "shall" is replaced by "may".')("II/1.1")
    assert (words(answer), warnings(answer)) == ("Jars shall be dry.", {"unapplied"})


def test_a_supplement_is_found_by_its_certificate_and_letter(tmp_path):
    text = """ANNEX I¶Amendments to the Supplement to the IOPP Certificate (Form B)
        1 Paragraph 1.2 is replaced by the following:¶"1.2 Weight of can"
        2 The following is added after paragraph 1.3:¶"1.4 Maker of can\""""
    form = words(amended(tmp_path, MARPOL, text)("I/Appendix II"))
    assert form.endswith(
        "1.2 Colour of can FORM B 1.1 Name of tanker 1.2 Weight of can 1.3 Age of can 1.4 Maker of can"
    )


def test_a_deleted_annex_is_not_in_force(tmp_path):
    show = amended(tmp_path, COLREG, "Annex I is deleted.")
    assert "square" in words(show("Annex I", BEFORE))
    assert show("Annex I")["status"] == "not-in-force"


def test_an_invitation_to_apply_early_is_not_entry_into_force(tmp_path):
    text = resolution('ANNEX II\nRegulation 1\n1 "dry" is replaced by "wet".', chapter="", title=MARPOL)
    early = "2 INVITES Parties to apply the changes before they enter into force, from 1 January 2009;\n\n2 DECIDES"
    text = text.replace("2 DECIDES", early)
    corpus = build(tmp_path, text, bases=[blocks(f"# {MARPOL}", BASES[MARPOL])])
    found = [words(corpus.show("MARPOL II/1.1", day, "en")) for day in (BEFORE, IN_FORCE)]
    assert found == ["Jars shall be dry.", "Jars shall be wet."]


@pytest.mark.parametrize(
    "lead", ["REVISED MARPOL ANNEX II", "The existing text of Annex II is replaced by the following:"]
)
def test_a_revised_annex_replaces_the_old_one_with_all_its_chapters(tmp_path, lead):
    text = f"""{lead}¶REGULATIONS ON POTS¶Chapter 1 - General¶Regulation 1¶Pots¶1 Pots shall be wet.
        Chapter 2 - Care¶Regulation 2¶Pans¶1 Pans shall be hung.¶Appendix I¶Lids¶1 Lids shall fit."""
    show = amended(tmp_path, MARPOL, text)
    found = [(words(show(ref)), warnings(show(ref))) for ref in ("II/1.1", "II/2.1", "II/Appendix I.1")]
    assert found == [(each, set()) for each in ("Pots shall be wet.", "Pans shall be hung.", "Lids shall fit.")]


def test_changes_to_a_code_leave_the_convention_alone(tmp_path):
    text = """Regulation 1\n1 "dry" is replaced by "wet".\nAMENDMENTS TO THE POTTERY CODE\n2 Paragraph 1 is deleted."""
    amending = resolution(text, chapter="", title=f"{MARPOL} (ANNEX II)")
    corpus = build(tmp_path, amending, bases=[blocks(f"# {MARPOL}", BASES[MARPOL])])
    assert words(corpus.show("MARPOL II/1.1", IN_FORCE, "en")) == "Jars shall be wet."


def test_paragraphs_after_a_lead_in_have_their_addresses(tmp_path):
    text = 'ANNEX II¶1 The following is added at the end of regulation 1:¶"For this annex:¶2 Jar means pot."'
    assert words(amended(tmp_path, MARPOL, text)("II/1.2")) == "Jar means pot."


def test_words_change_in_one_item_of_a_supplement(tmp_path):
    text = 'ANNEX I¶Appendix II¶Form B¶1 In paragraph 1.3, the word "can" is replaced by "drum".'
    form = words(amended(tmp_path, MARPOL, text)("I/Appendix II"))
    assert form.endswith("1.2 Size of can 1.2.1 Depth of can 1.3 Age of drum")


def test_one_supplement_is_not_taken_for_its_whole_appendix(tmp_path):
    answer = amended(tmp_path, MARPOL, "ANNEX I¶Appendix II¶1 Form B is deleted.")("I/Appendix II")
    assert ("Colour of can" in words(answer), warnings(answer)) == (True, {"unapplied"})
