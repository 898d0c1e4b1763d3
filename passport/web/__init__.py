"""What every app's pages and API routes share. It has no models."""
