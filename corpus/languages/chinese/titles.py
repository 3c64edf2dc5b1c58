"""The titles of instruments and certificates in Chinese."""

from ..titles import Titles

TITLES = Titles(
    instruments={
        "SOLAS": ("国际海上人命安全公约",),
        "SOLAS-PROT-1978": ("国际海上人命安全公约1978年议定书",),
        "SOLAS-PROT-1988": ("国际海上人命安全公约1988年议定书",),
        "MARPOL": ("国际防止船舶造成污染公约", "防止船舶造成污染国际公约", "防污公约"),
        "LL": ("国际载重线公约", "国际船舶载重线公约"),
        "STCW": ("海员培训、发证和值班标准国际公约", "培训公约"),
        "LL-PROT-1988": ("国际载重线公约1988年议定书", "国际船舶载重线公约1988年议定书"),
        "TONNAGE": ("国际船舶吨位丈量公约", "吨位丈量公约"),
        "COLREG": ("国际海上避碰规则",),
        "BWM": (
            "国际船舶压载水和沉积物控制和管理公约",
            "国际船舶压载水和沉积物控制与管理公约",
            "压载水管理公约",
            "压载水公约",
        ),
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
