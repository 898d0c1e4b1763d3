"""Capacity from a short test."""
