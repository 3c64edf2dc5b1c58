"""Blocks of text to numbered provisions.

May import: readers.
"""
