"""Annexes that several tests enact, and the texts that they amend."""

SECOND = "MSC.902(71)"
RED = 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".'
STEEL = 'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by the word "steel".'
WHITE = 'Regulation 1\n1 In paragraph 1, the word "red" is replaced by the word "white".'
REPLACE = 'Regulation 1\n1 Paragraph 1 is replaced by the following:\n"1 {}"'

DELETION = "Regulation 1\n1 Paragraph 2 is deleted and the remaining paragraphs are renumbered accordingly."
PUMP = "A hand pump shall be fitted in every hold and shall be tested before each voyage."
HATCH = "Hatch boards shall be wedged and covered with canvas whenever the barge is under tow."
SIEVE = "The suction of the pump shall have a sieve that can be cleared without tools."
PARTS = f"""
    ### PART A
    #### Holds
    ### Regulation 1
    #### Pumps
    1 {PUMP}
    2 {SIEVE}
    ### Regulation 2
    #### Hatches
    1 {HATCH}
    2 Spare wedges shall be kept in a dry locker near the forward hatch.
"""
NEW_PART = f"""
    1 The existing part A is replaced by the following:
    "PART A
    Holds
    Regulation 1
    Hatches
    1 {HATCH}
    2 Nobody may sleep below while cargo is being fumigated.
    Regulation 2
    Pumps
    1 {PUMP.replace("each voyage", "each laden voyage")}
    2 {SIEVE}"
"""
