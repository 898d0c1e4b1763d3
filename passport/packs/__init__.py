"""Build packs from stock."""
