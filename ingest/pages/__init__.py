"""What a page adds to its text: running headers, page numbers and footnotes.

May import: readers, structure.
"""
