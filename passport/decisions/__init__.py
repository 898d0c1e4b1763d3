"""What each battery is still good for."""
