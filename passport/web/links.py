from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest


def base_url(request: HttpRequest) -> str:
    """Return the address under which others reach this installation."""
    return settings.PUBLIC_URL or request.build_absolute_uri("/").rstrip("/")


def is_local(url: str) -> bool:
    """Tell whether an address would lead nowhere from another device."""
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1")
