from django.conf import settings
from django.http import HttpRequest


def base_url(request: HttpRequest) -> str:
    """Return the address under which others reach this installation."""
    return settings.PUBLIC_URL or request.build_absolute_uri("/").rstrip("/")
