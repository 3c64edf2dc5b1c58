"""One module for each group of commands.

May import: library, terminal.
"""
