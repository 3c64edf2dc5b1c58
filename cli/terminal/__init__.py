"""Answers and reports as text for a terminal.

May import: no other room.
"""
