"""Capacity from a short test: calibrate on a few fully tested batteries, and grade the rest."""
