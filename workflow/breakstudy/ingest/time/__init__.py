"""Periods, their calendars, and columns of dates."""
