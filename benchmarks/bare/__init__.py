"""The plainest Django that does the same job, served beside ours as a baseline."""
