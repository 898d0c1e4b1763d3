"""What an application needs, and whether a battery offers it."""
