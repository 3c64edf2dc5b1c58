"""The numbers in headings, as a scan shows them."""

from ...corpus.model.numbers import INSERTED

CHAPTER_NUMBER = r"[IVXl1Ⅰ-Ⅻ\d]{1,4}(?:\s?[-–—]\s?[\dIl])?"
REGULATION_NUMBER = rf"[\dIlB][\dIlO]{{0,2}}(?:(?:\s?-\s?|–)[\dIl]{{1,2}}(?![a-z]))?(?:(?<=\d){INSERTED})?"
PART_NUMBER = r"[A-H](?:(?:\s?-\s?|–)[\dIl](?![a-z]))?"
# A provision's number as running text cites it.
CITED = r"(?-i:(?:[IVX]+(?:-\d)?/)?\.?\d+(?:[.-]\d+)*(?:\(\w{1,4}\))*|(?:\(\w{1,4}\))+|[IVXA-H]+(?:-\d)?)"
