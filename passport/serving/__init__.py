"""`secondcharge serve`: one command that runs the web server and a Celery worker."""
