"""How Chinese defines a term, in either script."""

from ..defining import Defining

DEFINING = Defining(
    heading="定[义義]",
    purpose="就|在(?=本)",
    purpose_ends="而言|中|[内內]",
    proviso="除[^，：,:]{1,14}外",
    announces="下列定[义義]|定[义義]如下",
    named="[术術][语語]|用[语語]",
    means="，?(?:一[词詞])?(?:[系係是意]指|的定[义義][为為是]|定[义義][为為])",
    copula="，?(?:一[词詞])?(?:是(?!否)|指(?![示定南挥揮导導])|包括)|[：:]",
    determiner=".",
    qualifier="就|[对對]于?",
    joint="[和或及、]",
    opener="[这這该該此其如若当當在对對凡注]|所有|任何|上述",
    clause="[应應须須，]|不得|如果|下列",
    part="部分",
    body="规则",
    alternative="或",
    everyday="长度 宽度 深度 高度 船长 面积 容积 建造 手册 探测 定位 人员 规则 认可 附则 安装",
    collation="gb18030",  # its common characters run by pinyin
)
