"""A report of changes as one file: HTML or Word.

May import: markup.
"""
