"""A report of changes or of findings, or a ship's rule book, as one file: HTML or Word.

May import: markup.
"""
