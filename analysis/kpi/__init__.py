"""Key performance indicators: what a recording shows about its battery."""
