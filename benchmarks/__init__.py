"""Speed and memory, always as a ratio to a baseline of the same run. See docs/figures.md."""
