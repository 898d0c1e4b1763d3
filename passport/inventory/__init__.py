"""What we have: battery types, and batteries as packs, modules and cells."""
