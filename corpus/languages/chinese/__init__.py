"""Chinese."""

from ..names import Names

NAMES = Names(
    code="zh",
    english="Chinese",
    own="中文",
    three_letters="zho",
    locale="zh-CN",
    order=3,
    han=True,
    scan_data=("chi_sim", "chi_tra"),
)
