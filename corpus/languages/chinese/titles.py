"""The titles of instruments and certificates in Chinese."""

from ..titles import Titles

TITLES = Titles(
    instruments={
        "SOLAS": ("国际海上人命安全公约",),
        "SOLAS-PROT-1978": ("国际海上人命安全公约1978年议定书",),
        "SOLAS-PROT-1988": ("国际海上人命安全公约1988年议定书",),
        "MARPOL": ("国际防止船舶造成污染公约",),
        "LL": ("国际载重线公约",),
        "STCW": ("海员培训、发证和值班标准国际公约",),
        "ISM": ("国际安全管理规则",),
        "LSA": ("国际救生设备规则",),
        "FSS": ("国际消防安全系统规则",),
    },
    forms={
        "nuclear": "核",
        "passenger": "客船",
        "cargo": "货船",
        "construction": "构造",
        "equipment": "设备安全",
        "radio": "无线电",
        "exemption": "免除",
        "record": "记录",
    },
)
