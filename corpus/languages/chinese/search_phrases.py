"""The words of search in Chinese."""

SEARCH_PHRASES = {
    "search_hint": "词语、“短语”、条文或决议编号",
    "search_in": "文本语文",
    "search_all": "所有语文",
    "search_loading": "正在载入文本…",
    "search_failed": "无法载入文本。请重新载入本页再搜索。",
    "search_more": "显示更多",
    "search_definition": "定义",
    "search_cited": "所引条文",
    "cited_unknown": "未收录编号为“{ref}”的内容。",
    "cited_not_in_force": "{ref} 在{date}并非有效条文。",
    "cited_not_held": "未收录 {ref} 在{date}的文本。",
    "cited_stood_until": "其有效期至{date}。",
    "cited_held_from": "自{date}起的文本已收录。",
    "cited_resolution": "第{symbol}号决议",
    "cited_lacking": "已知有第{symbol}号决议，但未收录其文本。",
    "cited_amends": "该决议修正 {instrument}。",
    "cited_in_force": "生效日期：{dates}。",
    "unread": "有{held}文本而无{lacking}文本的条文：{count} 项。",
    "unread_matches": "其中匹配的有 {count} 项。",
    "unread_search": "搜索{held}文本",
}
