"""The types that all stages share: citations, provisions, operations and documents."""
