"""The aligner: two texts linked passage by passage, in one language or two."""
