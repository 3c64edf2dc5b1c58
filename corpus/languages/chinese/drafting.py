"""Chinese drafting. Patterns are matched against the simplified script, so they serve both."""

from ..language import Language
from ..numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .lexicon import HAN_NUMBER, LEXICON
from .word_order import reorder

DRAFTING = Language(
    code="zh",
    organ=r"(?:\w{2,12}委员会|本?会议|大会) ?[,，.。:：]?$",
    resolution=r"[决央]议|第",
    conference=r".{0,40}会议 ?(?:决议|第) ?(?P<n>\d+)",
    amendments=r"[^,，。;；]{0,40}(?:公约|规则|议定书)[^,，。;；]{0,12}修正案[^,，。;；]{0,40}$|修正案$|通过.{0,30}公约的?$",
    certification=r"^.{0,140}核[证正]无误的?副本.{0,8}正本",
    recital=r"忆及|注意到",
    adopted=r"[(（]?.{8,18}通过[)）]?$",
    in_force=r"生效",
    supersedes=r"(?P<whose>第.{5,20}号决议)通过的(?P<what>.+?)修正案.{0,4}[由被].+(?:取代|代替|替代)",
    changes=r"修正案|修改|增补|修订",
    draft=r"草案|提案",
    protocol=r"[^,，。;；]{0,40}公约[^,，。;；]{0,12}议定书》?$",
    corrigendum=r"(?:.{0,40}决议的?)?(?:勘误表?|更正(?:通知|启事)?)(?= ?\d*$)",
    rectification=r".{0,50}(?:更正|纠正|订正|勘误)(?:纪要|记录|议事录|笔录)$",
    framing=r"[在于]?(?:第 ?\d+ ?页|附件 ?\d*|第 ?(?P<item>\d+) ?项(?:修正案?)?|(?:第? ?[A-Z]+\. ?\d+ ?[(（]\w+[)）] ?号?|该)决议)[中的]?",
    misprint=r"(?:原文为?：? ?|将)?Q[，,]? ?(?:应?更正为|应改正为|应为|应读作)：? ?Q",
    swap="“{}”由“{}”替代",
    version=r"[(（]?(?:仅?(?:适用于|涉及)|在)?(?:(?P<en>英)|(?P<es>西班牙)|(?P<zh>中)|(?P<pt>葡萄牙|葡)|(?P<fr>法)|(?P<ru>俄)|(?P<ar>阿拉伯))"
    r"文(?:作准)?(?:文本|本|版)中?[)）]?",
    signed=r".{0,24}(?:订于|签订于)|.{0,8}以昭信守",
    amends_resolution=r"^(?:关于)?(?:修正|修改|修订|更正|对)?第? ?$",
    entry=r"生效",
    postpones=r"推迟|延期|延迟|延后|延至|暂缓|暂停|而非|而不是|改为|提前",
    revokes=r"撤销|废止|废除",
    some_ships=r"(?:对于?|就|除)[^,，。;；]{0,24}船",
    regulation_heading="第{}条",
    annex=r"附 ?件 ?(?P<n>\d+)?$",
    address=r"附则|附录|议定书|^第.{1,8}条|格式",
    applied_early=r"尽早|尽快|提前|提早",
    annex_mention=r"附件 ?(\d+)",
    contents=r"目 ?录$",
    page=r"页",
    act=r"第.{3,14}号(?:行政长官)?(?:公告|法令|批示)|.{2,12}部公告",
    chapter=rf"第 ?(?P<n>{CHAPTER_NUMBER}|{HAN_NUMBER}) ?章",
    part=rf"第? ?(?P<n>{PART_NUMBER}) ?部分?",
    section=r"第 ?(?P<n>[IVX]+) ?节",
    regulation=rf"(?:规则)?第 ?(?:(?P<chapter>{CHAPTER_NUMBER})/)?"
    rf"(?P<n>(?:\d+|{HAN_NUMBER})条之{HAN_NUMBER}|(?:{REGULATION_NUMBER}|{HAN_NUMBER})(?= ?条))(?: ?条)?(?P<of>)",
    paragraph=r"第 ?(?P<n>\d[\d.]*) ?[款段]",
    appendix=r"附 ?录(?: ?证 ?书)?$",
    form_title=r"证书(?:的?格式|的?设备记录.*)?$",
    footnote=r"参[见阅看照]|不适用者[删划]",
    conjunctions=r"和|或|及|以及|或者|并且?",
    notes=r"注释?[:：]?",
    where=r"式中|其中",
    said_in_force=r"生效",
    spaced=False,
    lexicon=LEXICON,
    reorder=reorder,
)
