"""Citations and dates in Chinese."""

from ..citing import Citing

CITING = Citing(
    captions={"chapter": "第{}章", "part": "{}部分", "section": "第{}节", "regulation": "第{}条", "appendix": "附录"},
    part_after="部分",
    rewrites=(
        ("([条條款])(之.)", r"\2\1"),
        (r"章\s*第?(?=.)", "/"),
        (r"[条條]\s*第(?=\d)", "."),
        ("规则|規則|[第条條章款]", ""),
    ),
    number_prefix="第",
    inserted="之",
    date="{year}年{month}月{day}日",
    after_year="年",
    after_month="月",
    after_day="[日号號]",
)
