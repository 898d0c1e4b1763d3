"""Test plans: the reference tests of Hassini et al. 2022 and 2024, scaled to a battery."""
