"""Amending sentences to typed operations.

May import: pages, readers, structure.
"""
