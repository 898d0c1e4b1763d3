from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.files.storage import default_storage
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.inventory.models import Battery
from passport.jobs.models import PENDING
from passport.lab import display, services
from passport.lab.downloads import original_response
from passport.lab.forms import UploadForm
from passport.lab.models import TestFile
from passport.lab.tables import TestFileTable, listed_test_files
from passport.web.forms import errors_on, posted
from passport.web.middleware import inline_styles
from passport.web.pages import form_page
from passport.web.tables import paged


@allow(Action.READ)
def test_files(request: MemberRequest) -> HttpResponse:
    rows = listed_test_files(request.user)
    context = {
        "table": paged(request, TestFileTable(rows)),
        "live": rows.filter(job__state__in=PENDING).exists(),
    }
    return render(request, "lab/test_files.html", context)


@allow(Action.OPERATE)
def upload(request: MemberRequest, pk: str) -> HttpResponse:
    battery = own_or_404(Battery, request.user, pk=pk)
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        with errors_on(form):
            record, is_new = services.upload(battery, form.cleaned_data["file"], request.user)
            if not is_new:
                messages.info(request, "This battery already has this file, so it counts once.")
            return redirect(record)
    return form_page(
        request, form, f"Upload a test of {battery}", "Upload", battery.get_absolute_url()
    )


@allow(Action.READ)
def test_file(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    twins = TestFile.objects.visible_to(request.user).filter(sha256=record.sha256).exclude(pk=pk)
    context = {"test_file": record, "live": record.job.is_pending, "twins": twins[:5]}
    if result := record.current_result:
        summary = result.summary
        context |= {
            "result": result,
            "headline": display.rows(result.findings, display.HEADLINE),
            "others": display.other_rows(result.findings, display.HEADLINE),
            "cells": display.cell_bars([cell["figures"] for cell in summary["cells"]]),
            "notes": [note for note in summary["notes"] if note not in summary["doubts"]],
        }
    return render(request, "lab/test_file.html", context)


@allow(Action.READ)
def original(request: MemberRequest, pk: str) -> FileResponse:
    return original_response(own_or_404(TestFile, request.user, pk=pk))


@allow(Action.READ)
@inline_styles
def chart(request: MemberRequest, pk: str, name: str) -> FileResponse:
    result = own_or_404(TestFile, request.user, pk=pk).current_result
    if result is None or not result.files.get(name, "").endswith(".svg"):
        raise Http404
    return FileResponse(default_storage.open(result.files[name]))


@allow(Action.OPERATE)
@require_POST
def reanalyse(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    services.reanalyse(record)
    return redirect(record)


@allow(Action.OPERATE)
@require_POST
def accept(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    try:
        services.accept_doubts(record, request.user)
    except ValidationError as error:
        messages.info(request, error.message)
    return redirect(record)
