"""Organisations, their members and API keys, and the one gate for access."""
