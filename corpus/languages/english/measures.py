"""Numbers and units in English."""

from ..measures import Measures

MEASURES = Measures(
    numbers={
        1: "one first single once",
        2: "two second twice both",
        3: "three third",
        4: "four fourth",
        5: "five fifth",
        6: "six sixth",
        7: "seven",
        8: "eight",
        9: "nine",
        10: "ten",
        12: "twelve",
        15: "fifteen",
        18: "eighteen",
        20: "twenty",
        30: "thirty half",
        40: "forty",
        50: "fifty half",
        60: "sixty",
        100: "hundred",
    },
    metric_units="metre|meter|litre|liter|gram(?:me)?|watt|volt|newton",
    units="ton|tonne|mile|knot|f[oe]{2}t|inch|degree|second|minute|hour|day|week|month|year",
    plurals="s es",
)
