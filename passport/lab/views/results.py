"""Test files and what came of them."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.files.storage import default_storage
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.jobs.models import PENDING
from passport.lab import display
from passport.lab.downloads import bdf_response, original_response
from passport.lab.models import TestFile
from passport.lab.services import analyses
from passport.lab.tables import IN_THE_TRAY, NEEDS_A_PERSON, TestFileTable, listed_test_files
from passport.web.middleware import inline_styles
from passport.web.tables import paged


@allow(Action.READ)
def test_files(request: MemberRequest) -> HttpResponse:
    rows = listed_test_files(request.user)
    views = {
        "": ("All", rows),
        "stuck": ("Need a person", rows.filter(NEEDS_A_PERSON)),
        "tray": ("Tray: no battery yet", rows.filter(IN_THE_TRAY)),
    }
    shown = request.GET.get("show", "")
    context = {
        "shown": shown,
        "views": [(key, label, chosen.count()) for key, (label, chosen) in views.items()],
        "table": paged(request, TestFileTable(views.get(shown, views[""])[1])),
        "live": rows.filter(job__state__in=PENDING).exists(),
    }
    return render(request, "lab/test_files.html", context)


@allow(Action.READ)
def test_file(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    twins = TestFile.objects.visible_to(request.user).filter(sha256=record.sha256)
    twins = twins.exclude(pk=pk).exclude(battery=None)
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
def bdf(request: MemberRequest, pk: str, kind: str) -> FileResponse:
    return bdf_response(own_or_404(TestFile, request.user, pk=pk), kind)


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
    analyses.reanalyse(record)
    return redirect(record)


@allow(Action.OPERATE)
@require_POST
def accept(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    try:
        analyses.accept_doubts(record, request.user)
    except ValidationError as error:
        messages.info(request, error.message)
    return redirect(record)
