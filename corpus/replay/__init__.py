"""Amendments applied, in order, to one language-neutral tree.

May import: languages, model, text.
"""
