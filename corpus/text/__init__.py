"""Running text: its sentences, dates, quotations, omissions and cross-references, and keys for matching it."""
