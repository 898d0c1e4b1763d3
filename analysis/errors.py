class InputError(ValueError):
    """What we were given cannot be used. The message names the cause, for the user to read."""
