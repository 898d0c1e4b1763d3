"""Passports to and from other systems, and their signatures. Nothing here needs Django."""
