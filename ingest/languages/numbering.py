"""The numbers in headings, as a scan shows them."""

CHAPTER_NUMBER = r"[IVXl1Ⅰ-Ⅻ\d]{1,4}(?:\s?[-–—]\s?[\dIl])?"
REGULATION_NUMBER = r"[\dIlB][\dIlO]{0,2}(?:(?:\s?-\s?|–)[\dIl]{1,2}(?![a-z]))?"
PART_NUMBER = r"[A-H](?:(?:\s?-\s?|–)[\dIl](?![a-z]))?"
