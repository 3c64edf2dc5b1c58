"""Citations and dates in Chinese."""

from ..citing import Citing

CITING = Citing(
    captions={
        "chapter": "第{}章",
        "part": "{}部分",
        "section": "第{}节",
        "regulation": "第{}条",
        "appendix": "附录{}",
        "annex": "附则{}",
        "article": "第{}条",
        "rule": "第{}条",
        "protocol": "议定书{}",
        "preamble": "序言",
        "articles": "条款",
        "rules": "规则",
        "regulations": "规则",
        "annexes": "附则",
    },
    rewrites=(
        ("([条條款])(之.)", r"\2\1"),
        ("^序言$", "preamble"),
        (r"^(?:公[约約]|正文)\s*第", "article "),
        (r"^[议議]定[书書]\s*([ivx]+)\s*第", r"protocol \1 article "),
        (r"^[议議]定[书書]", "protocol "),
        (r"附[则則件]\s*([ivx]+)\s*的?(?=[第附])", r"\1/"),
        ("附[则則件]", "annex "),
        (r"章\s*的?第?(?=.)", "/"),
        ("附[录錄]", "appendix "),
        (r"第?\s*([a-z](?:-\d+)?)\s*部分", r"part \1"),
        (r"^(?:规则|規則)?第\s*(?=\d[^章]*$|[a-h]-\d)", "regulation "),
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
