"""A grid as a table: its dates, its headers and its series."""
