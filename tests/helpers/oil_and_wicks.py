"""A base text with a table, notes, definitions and repeated words."""

from drafting import base_text, resolution

FILLER = "the crew shall look over every plank and seam from stem to stern with proper care, "
HULL = f"A mate shall attend, {FILLER * 2}and a mate shall sign."
STORES = base_text(f"""
    ### Regulation 1
    #### Oil
    1 The oil carried shall be as in table 1.1.
    Table 1.1 - Oil by length
    | Length | Summer | Winter |
    | --- | --- | --- |
    | short | 10 | 20 |
    | long | 20 | 40 |
    Notes:
    a/ Litres are meant.
    b/ Winter begins with the first frost.
    ### Regulation 2
    #### Wicks
    1 Wicks shall be tested* in port.
    * Refer to the Wick Code.
    2 A spare wick shall lie beside each wick in use.
    3 The burning time follows from these values, where:
    W = the width of the wick;
    H = the height of the flame.
    4 Wicks shall be dry. Oil shall be clean.
    5 {HULL}
    6 In this regulation:
    "Keeper" means the person who lights the lamp.
    "Night" means the hours of darkness.
""")


def amend(make, instruction, ref):
    return make(resolution(f"Regulation {ref[0]}\n1 {instruction}"), bases=[STORES])
