"""All copies, languages and corrections of a resolution, merged into one series of amendments.

May import: changes, passages.
"""
