"""The Django project. Importing it loads nothing, so that commands without a database are quick."""
