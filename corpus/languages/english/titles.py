"""The titles of instruments and certificates in English."""

from ..titles import Titles

TITLES = Titles(
    instruments={
        "SOLAS": ("International Convention for the Safety of Life at Sea", "SOLAS Convention"),
        "SOLAS-PROT-1978": ("Protocol of 1978 relating to the International Convention for the Safety of Life at Sea",),
        "SOLAS-PROT-1988": ("Protocol of 1988 relating to the International Convention for the Safety of Life at Sea",),
        "MARPOL": ("International Convention for the Prevention of Pollution from Ships", "MARPOL", "MARPOL 73/78"),
        "LL": ("International Convention on Load Lines", "Load Lines Convention"),
        "STCW": (
            "International Convention on Standards of Training, Certification and Watchkeeping",
            "STCW Convention",
        ),
        "LL-PROT-1988": (
            "Protocol of 1988 relating to the International Convention on Load Lines",
            "1988 Load Lines Protocol",
        ),
        "TONNAGE": ("International Convention on Tonnage Measurement of Ships", "Tonnage Convention"),
        "COLREG": ("International Regulations for Preventing Collisions at Sea", "COLREG"),
        "BWM": (
            "International Convention for the Control and Management of Ships' Ballast Water and Sediments",
            "Ballast Water Management Convention",
            "BWM Convention",
        ),
        "ISM": (
            "International Management Code for the Safe Operation of Ships",
            "International Safety Management (ISM) Code",
        ),
        "LSA": ("International Life-Saving Appliance (LSA) Code",),
        "FSS": ("International Code for Fire Safety Systems",),
    },
    forms={
        "nuclear": "nuclear",
        "passenger": "passenger",
        "cargo": "cargo",
        "construction": "construc",
        "equipment": r"form e\b|safety equipment",
        "radio": "radio",
        "exemption": "exemption",
        "record": "record of",
    },
)
