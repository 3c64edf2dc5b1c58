"""The static site.

May import: markup.
"""
