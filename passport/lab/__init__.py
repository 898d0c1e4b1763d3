"""Test files, their results, and each battery's current figures."""
