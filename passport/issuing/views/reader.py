"""What anyone with a passport's address can open. No account is needed."""

import io
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from urllib.parse import urlencode

from django.http import (
    Http404,
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    JsonResponse,
)
from django.shortcuts import get_object_or_404, render
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_safe

from analysis.matching.subject import Subject
from analysis.matching.suitability import assess
from passport.accounts.access import View, public
from passport.accounts.models import Member
from passport.decisions.forms import NeedsForm
from passport.decisions.presentation import answer_context
from passport.issuing.document import for_tier
from passport.issuing.models import AccessLink, Passport, Version
from passport.issuing.presentation import context_of, qr_code
from passport.issuing.tiers import Tier
from passport.jobs.files import job_file
from passport.web.errors import error_response


def _reader(view: Callable[[HttpRequest, Version, str], HttpResponseBase]) -> View:
    """Give the view the version that was asked for, and the tier that this reader has."""

    @public
    @require_safe
    @wraps(view)
    def opened(request: HttpRequest, identifier: str) -> HttpResponseBase:
        passport = get_object_or_404(Passport, identifier=identifier)
        tier = _tier_of(request, passport)
        response: HttpResponseBase
        if tier is None:
            response = render(
                request, "issuing/link_ended.html", {"passport": passport}, status=403
            )
        else:
            response = view(request, _version_of(request, passport), tier)
        if tier != Tier.PUBLIC:
            add_never_cache_headers(response)
        response["X-Robots-Tag"] = "noindex"
        return response

    return opened


def _tier_of(request: HttpRequest, passport: Passport) -> str | None:
    """The bare address is public even to its owner, who thus sees what everyone sees."""
    if "key" in request.GET:
        link = AccessLink.use(request.GET["key"])
        return link.tier if link and link.passport_id == passport.pk else None
    if "preview" in request.GET:
        user = request.user
        ours = isinstance(user, Member) and user.organisation_id == passport.organisation_id
        return Tier.BUYER if ours else None
    return Tier.PUBLIC


def _version_of(request: HttpRequest, passport: Passport) -> Version:
    number = request.GET.get("version")
    if number is None:
        return passport.latest
    if not (number.isdecimal() and len(number) < 9):
        raise Http404
    return get_object_or_404(passport.versions, number=number)


@_reader
def page(request: HttpRequest, version: Version, tier: str) -> HttpResponse:
    history = list(version.passport.versions.values("number", "issued_at"))
    context = context_of(for_tier(version.document, tier)) | {"history": history}
    return render(request, "issuing/page.html", context)


@_reader
def as_json(request: HttpRequest, version: Version, tier: str) -> HttpResponse:
    return JsonResponse(for_tier(version.document, tier), json_dumps_params={"indent": 1})


@_reader
def qr(request: HttpRequest, version: Version, tier: str) -> HttpResponse:
    image = io.BytesIO()
    qr_code(version.document["url"]).save(image, kind="svg", scale=8, light="white")
    return HttpResponse(image.getvalue(), content_type="image/svg+xml")


@_reader
def as_pdf(request: HttpRequest, version: Version, tier: str) -> HttpResponseBase:
    pdf = version.pdfs.get(tier=tier)
    name = f"passport-{version.passport.identifier}-v{version.number}.pdf"
    return job_file(request, pdf.job, pdf.path, name)


@_reader
def own_needs(request: HttpRequest, version: Version, tier: str) -> HttpResponse:
    """The analyst's answer for a reader's own needs, from what this version froze."""
    document = for_tier(version.document, tier)
    if not (health := document["annexes"].get(Tier.BUYER)):
        return error_response(
            request, 403, "This takes a buyer link", "Health figures are not public."
        )
    form = NeedsForm(request.GET if "energy_wh" in request.GET else None)
    kept = {
        name: request.GET[name] for name in ("key", "preview", "version") if name in request.GET
    }
    context = {
        "document": document,
        "form": form,
        "kept": kept,
        "back": f"{version.passport.get_absolute_url()}?{urlencode(kept)}",
    }
    if form.is_valid():
        needs = replace(form.instance.needs, key="yours", name="Your use")
        context |= answer_context(assess(Subject.from_json(health["subject"]), needs))
    return render(request, "issuing/own_needs.html", context)
