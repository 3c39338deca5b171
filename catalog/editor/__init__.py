"""The pages on which an admin adapts profiles and templates."""
