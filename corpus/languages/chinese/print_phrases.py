"""The words of a printed text in Chinese."""

PRINT_PHRASES = {
    "print": "打印",
    "print_chapter": "打印全文",
    "print_as_in_force": "{date}有效的文本",
    "print_as_held": "{date}的已收录文本；缺少修正案",
    "print_not_in_force": "在{date}无效力",
    "print_not_in_held": "不在{date}的已收录文本中",
    "print_not_held": "未收录{date}的文本",
    "print_period": "本版本",
    "print_sources": "来源",
    "print_inferred": "[方括号]内的编号在来源中缺失或识别有误，系推断得出。",
    "print_needs_script": "这是最新版本。查看其他日期需要 JavaScript。",
}
