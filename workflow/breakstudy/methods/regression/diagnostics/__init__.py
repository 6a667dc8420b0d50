"""Statistics that check a fitted break model's assumptions."""
