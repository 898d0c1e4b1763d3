"""Issuing passports, and giving buyers access."""

from urllib.parse import urlsplit

from django.contrib import messages
from django.db.models import Max
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.inventory.models import Battery
from passport.issuing import services
from passport.issuing.document import for_tier
from passport.issuing.forms import AccessLinkForm
from passport.issuing.models import AccessLink, Passport
from passport.issuing.presentation import context_of
from passport.issuing.tables import PassportTable
from passport.issuing.tiers import Tier
from passport.web.forms import posted
from passport.web.links import base_url
from passport.web.pages import form_page, secret_page
from passport.web.tables import paged


@allow(Action.READ)
def passports(request: MemberRequest) -> HttpResponse:
    rows = Passport.objects.visible_to(request.user).select_related(
        "battery__type", "battery__health"
    )
    rows = rows.annotate(version=Max("versions__number"), issued_at=Max("versions__issued_at"))
    table = paged(request, PassportTable(rows.order_by("-issued_at")))
    return render(request, "issuing/passports.html", {"table": table})


@allow(Action.OPERATE)
@require_POST
def issue(request: MemberRequest, pk: str) -> HttpResponse:
    version = services.issue(
        own_or_404(Battery, request.user, pk=pk), base_url(request), request.user
    )
    messages.success(request, f"Version {version.number} has been issued.")
    return redirect("issuing:manage", version.passport_id)


@allow(Action.READ)
def manage(request: MemberRequest, pk: str) -> HttpResponse:
    passport = own_or_404(Passport, request.user, pk=pk)
    document = for_tier(passport.latest.document, Tier.BUYER)
    context = context_of(document) | {
        "passport": passport,
        "gaps": [point for point in document["data_points"] if point["value"] is None],
        "local_only": urlsplit(document["url"]).hostname in ("localhost", "127.0.0.1", "::1"),
    }
    return render(request, "issuing/manage.html", context)


@allow(Action.OPERATE)
def create_link(request: MemberRequest, pk: str) -> HttpResponse:
    passport, back = own_or_404(Passport, request.user, pk=pk), reverse("issuing:manage", args=[pk])
    form = AccessLinkForm(posted(request))
    lead = "Whoever has the link sees this battery's health figures, until you revoke it."
    if form.is_valid():
        _, url = services.create_link(passport, **form.cleaned_data)
        return secret_page(request, "Buyer link", url, lead, back)
    return form_page(request, form, f"Buyer link for {passport.battery}", "Create link", back, lead)


@allow(Action.OPERATE)
@require_POST
def revoke_link(request: MemberRequest, pk: str) -> HttpResponse:
    link = own_or_404(AccessLink, request.user, pk=pk)
    link.revoke()
    messages.success(request, f"The link for {link} no longer works.")
    return redirect("issuing:manage", link.passport_id)
