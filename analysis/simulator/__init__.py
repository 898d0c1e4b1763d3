"""A cell simulator, for the demo and for tests with known answers. Its output is always marked."""
