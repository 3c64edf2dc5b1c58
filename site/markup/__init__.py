"""Wording as safe HTML: the template environment, paragraphs, tables and formulas.

May import: no other room.
"""
