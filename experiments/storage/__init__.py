"""The trial store, result folders, tables and provenance."""
