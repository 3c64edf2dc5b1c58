"""Differences between wordings and between trees, and which of them are real.

May import: passages.
"""
