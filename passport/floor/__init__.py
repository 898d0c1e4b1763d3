"""The daily work: booking in, labels, inspection and recovery."""
