"""Content keys, artifacts and provenance."""
