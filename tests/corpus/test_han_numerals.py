"""Small Chinese numerals are read without cn2an, and just as it reads them."""

from itertools import product

import cn2an

from inforce.corpus.languages.numbering import HAN_DIGITS, han_value


def outcome(read, numeral, *refusals):
    try:
        return read(numeral)
    except (ValueError, *refusals):
        return None


def test_every_short_numeral_is_worth_what_cn2an_says():
    numerals = ["".join(each) for size in (1, 2, 3) for each in product(f"{HAN_DIGITS}两百零", repeat=size)]
    for numeral in ["", "0", "7", "07", "120", "１２", *numerals]:
        assert outcome(han_value, numeral) == outcome(lambda each: cn2an.cn2an(each, "smart"), numeral, KeyError), (
            numeral
        )
    assert han_value("二十一") == 21
