from collections.abc import Callable
from functools import wraps

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase

from analysis.readers import limits
from passport.web.errors import error_response

View = Callable[[HttpRequest], HttpResponse]

_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


def content_security_policy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.setdefault("Content-Security-Policy", _POLICY)
        return response

    return middleware


def inline_styles(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For what others' code draws (Swagger UI, matplotlib). Scripts stay as restricted."""

    @wraps(view)
    def relaxed(*arguments: object, **named: object) -> HttpResponseBase:
        response = view(*arguments, **named)
        response["Content-Security-Policy"] = f"{_POLICY}; style-src 'self' 'unsafe-inline'"
        return response

    return relaxed


def body_limit(get_response: View) -> View:
    """Refuse an oversized request by its stated length, before any of it is stored."""

    def middleware(request: HttpRequest) -> HttpResponse:
        limit_bytes, slack_bytes = settings.DATA_UPLOAD_MAX_MEMORY_SIZE, 0
        if request.content_type == "multipart/form-data":
            limit_bytes, slack_bytes = limits.file_bytes(), limits.MEGABYTE
        length = request.META.get("CONTENT_LENGTH") or ""
        if length.isdecimal() and int(length) > limit_bytes + slack_bytes:
            limit = f"{round(limit_bytes / limits.MEGABYTE, 1):,g} MB"
            return error_response(
                request, 413, "Too large", f"The limit for one request is {limit}."
            )
        return get_response(request)

    return middleware


def scripted_uploads(get_response: View) -> View:
    """Let upload.js follow a redirect itself, or the hidden request would use up our messages."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if "X-Upload" in request.headers and response.status_code == 302:
            response.status_code, response["X-Location"] = 200, response["Location"]
        return response

    return middleware
