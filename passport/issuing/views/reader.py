"""What anyone with a passport's address can open. No account is needed."""

import io
import time
from collections.abc import Callable
from datetime import timedelta
from functools import wraps

from django.core.files.storage import default_storage
from django.http import (
    FileResponse,
    Http404,
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    JsonResponse,
)
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_safe

from passport.accounts.access import View, public
from passport.accounts.models import Member
from passport.issuing import services
from passport.issuing.document import for_tier
from passport.issuing.models import AccessLink, Passport, Version
from passport.issuing.presentation import context_of, qr_code
from passport.issuing.tiers import Tier
from passport.jobs.models import Job
from passport.web.errors import error_response

PDF_WAIT_S = 15
_RETRY_FAILED_PDF_AFTER = timedelta(minutes=1)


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
    failed_at = pdf.job.finished_at if pdf.job.state == Job.State.FAILED else None
    if failed_at and timezone.now() - failed_at > _RETRY_FAILED_PDF_AFTER:
        pdf = services.request_pdf(version, tier)  # the cause may have been mended since
    # Whoever has just issued a passport asks for its PDF at once.
    deadline_s = time.monotonic() + PDF_WAIT_S
    while pdf.job.is_pending and time.monotonic() < deadline_s:
        time.sleep(0.1)
        pdf.job.refresh_from_db()
    if pdf.job.state == Job.State.DONE:
        name = f"passport-{version.passport.identifier}-v{version.number}.pdf"
        return FileResponse(default_storage.open(pdf.path), filename=name)
    if pdf.job.state == Job.State.FAILED:
        return error_response(request, 503, "The PDF could not be made", pdf.job.error)
    response = error_response(request, 202, "The PDF is being made", "It will open by itself.")
    response["Refresh"] = response["Retry-After"] = "2"
    return response
