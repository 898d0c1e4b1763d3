"""Durable background work. The job row is the truth, and a Celery message only carries its id."""
