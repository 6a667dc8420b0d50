"""Tests for breaks in a cointegrated VAR."""
