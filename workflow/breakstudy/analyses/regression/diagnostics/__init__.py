"""Checks of a fitted break model's assumptions, as tables, figures and warnings."""
