"""An invented convention whose first chapter excepts some ships from all the others."""

from drafting import base_text, resolution

EXCEPTIONS = """
    ### Regulation 1
    #### Exceptions
    1 These regulations, unless expressly provided otherwise, do not apply to:
    .1 ships of state;
    .2 cargo ships of less than 400 gross tonnage; and
    .3 rafts.
"""
LAMPS = """
    ### Regulation 1
    #### Application
    1 This chapter applies to all ships to which these regulations apply.
    ### Regulation 2
    #### Lamps
    1 All ships shall show a green lamp.
    2 Ships of 150 gross tonnage and upwards shall show a red lamp.
    3 Cargo ships of less than 1,000 gross tonnage shall show a blue lamp.
    4 All ships irrespective of size shall carry a wick.
    5 Cargo ships of less than 400 gross tonnage shall carry a candle.
"""
APPLICATIONS = {
    "III": "This chapter applies to passenger ships and to cargo ships of 250 gross tonnage and upwards.",
    "IV": "This chapter applies to all ships on all voyages.",
}
LOWERED = 'Regulation 1\n1 In paragraph 1.2, the figure "400" is replaced by "200".'


def chapter(number, application):
    body = f"### Regulation 1\n#### Application\n1 {application}\n### Regulation 2\n#### Bells\n1 A bell shall be hung."
    return base_text(body, chapter=number)


CHAPTERS = [base_text(LAMPS, chapter="II"), *(chapter(*each) for each in APPLICATIONS.items())]


def together(first, *others):
    """Base texts as one, under the title of the first."""
    return "\n".join([first, *(each.partition("\n")[2] for each in others)])


def excepting(make):
    return make(resolution(LOWERED), bases=[together(base_text(EXCEPTIONS), *CHAPTERS)])
