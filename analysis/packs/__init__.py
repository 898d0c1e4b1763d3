"""Grouping batteries into packs."""
