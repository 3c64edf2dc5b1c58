"""The days on which the built-in instruments were adopted."""

ADOPTED = {
    "BWM": "2004-02-13",
    "COLREG": "1972-10-20",
    "FSS": "2000-12-05",
    "ISM": "1993-11-04",
    "LL": "1966-04-05",
    "LL-PROT-1988": "1988-11-11",
    "LSA": "1996-06-04",
    "MARPOL": "1973-11-02",
    "SOLAS": "1974-11-01",
    "SOLAS-PROT-1978": "1978-02-17",
    "SOLAS-PROT-1988": "1988-11-11",
    "STCW": "1978-07-07",
    "TONNAGE": "1969-06-23",
}
