"""Numerics that several families use."""
