from django.conf import settings
from django.core.exceptions import DisallowedHost, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

TOO_MANY_FILES = (
    f"The limit is {settings.DATA_UPLOAD_MAX_NUMBER_FILES} files at once. Pack more into a ZIP."
)


def error_response(request: HttpRequest, status: int, title: str, detail: str) -> HttpResponse:
    """Answer a program with JSON, and a person with a page."""
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {detail}"}, status=status)
    return render(request, "error.html", {"title": title, "detail": detail}, status=status)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = "Check the address. It may also belong to another organisation."
    return error_response(request, 404, "Nothing is here", detail)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    causes: dict[type, str] = {
        TooManyFilesSent: TOO_MANY_FILES,
        DisallowedHost: "Add the name that you reached it by to SECONDCHARGE_ALLOWED_HOSTS.",
    }
    detail = causes.get(type(exception), "It could not be understood. Go back and try again.")
    return error_response(request, 400, "The server refused this request", detail)
