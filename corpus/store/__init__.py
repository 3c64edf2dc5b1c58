"""The corpus folder on disk: its sources, settings and corrections, changed all at once or not at all.

May import: akn, languages, model, text.
"""
