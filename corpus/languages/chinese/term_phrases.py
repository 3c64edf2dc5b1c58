"""The site's words for defined terms and glossaries in Chinese."""

TERM_PHRASES = {
    "glossary": "术语表",
    "glossary_about": "此处定义的术语，均为最新措辞，未作任何翻译。",
    "glossary_none": "所收录的文本中未发现定义。",
    "glossary_wider": "同样适用于此处的定义：",
    "glossary_ceased": "不再定义的术语",
    "term_not_held": "未收录{language}文本",
    "term_from": "自{since}起",
    "term_between": "{since}至{until}",
    "term_earlier": "此前：",
    "term_reach": "适用范围：{places}",
    "term_on": "{date}的定义",
    "glossary_index": "术语索引",
}
