from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render


def error_response(request: HttpRequest, status: int, title: str, detail: str) -> HttpResponse:
    """Answer a program with JSON, and a person with a page."""
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {detail}"}, status=status)
    return render(request, "error.html", {"title": title, "detail": detail}, status=status)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = "Check the address. It may also belong to another organisation."
    return error_response(request, 404, "Nothing is here", detail)
