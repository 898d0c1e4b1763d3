"""Pages that several apps need in the same shape."""

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers


def form_page(
    request: HttpRequest,
    form: forms.BaseForm,
    title: str,
    button: str,
    back: str = "",
    lead: str = "",
) -> HttpResponse:
    context = {"form": form, "title": title, "button": button, "back": back, "lead": lead}
    return render(request, "form_page.html", context)


def svg_response(svg: str | None) -> HttpResponse:
    if svg is None:
        raise Http404
    return HttpResponse(svg, content_type="image/svg+xml")


def secret_page(
    request: HttpRequest, title: str, secret: str, lead: str, back: str
) -> HttpResponse:
    """Show a key or link this once; we keep only its hash."""
    context = {"title": title, "secret": secret, "lead": lead, "back": back}
    response = render(request, "secret_page.html", context)
    add_never_cache_headers(response)
    return response
