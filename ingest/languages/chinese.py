"""Chinese drafting. Patterns are matched against the simplified script, so they serve both."""

from .chinese_lexicon import HAN_NUMBER, LEXICON
from .chinese_order import reorder
from .language import Language
from .numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER

CHINESE = Language(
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
    annex=r"附 ?件 ?(?P<n>\d+)?$",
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
