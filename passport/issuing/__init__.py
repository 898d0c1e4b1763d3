"""Passports: what they hold, their versions, and who may read what."""
