"""The documents in a file, each with its kind and particulars.

May import: instructions, pages, readers, structure.
"""
