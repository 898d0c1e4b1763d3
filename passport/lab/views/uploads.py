"""Getting files in, and to the right battery."""

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.inventory.models import Battery
from passport.jobs.models import PENDING
from passport.lab.forms import AssignForm, UploadForm
from passport.lab.models import Batch, TestFile
from passport.lab.services import tray, uploads
from passport.lab.tables import NEEDS_A_PERSON, TestFileTable, listed_test_files
from passport.web.forms import errors_on, posted
from passport.web.pages import form_page
from passport.web.tables import paged


@allow(Action.OPERATE)
def upload(request: MemberRequest, pk: str | None = None) -> HttpResponse:
    battery = own_or_404(Battery, request.user, pk=pk) if pk else None
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        with errors_on(form):
            made = uploads.upload_batch(
                request.user, form.cleaned_data["file"], request.user, battery
            )
            test_files = list(made.test_files.all()[:2])
            if len(test_files) > 1 or made.archives.exists():
                return redirect(made)
            if test_files[0].batches.count() > 1:
                messages.info(request, "This file is already here, so it counts once.")
            return redirect(test_files[0])
    if battery:
        return form_page(
            request, form, f"Upload tests of {battery}", "Upload", battery.get_absolute_url()
        )
    lead = "Each file finds its battery by the serial in its name or its first lines."
    return form_page(request, form, "Upload tests", "Upload", reverse("lab:test-files"), lead)


@allow(Action.READ)
def batch(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(Batch, request.user, pk=pk)
    rows = listed_test_files(request.user).filter(batches=record).order_by("name")
    context = {
        "live": record.is_pending,
        "archives": record.archives.select_related("job"),
        "total": rows.count(),
        "ended": rows.filter(~Q(job__state__in=PENDING)).count(),
        "stuck": rows.filter(NEEDS_A_PERSON).count(),
        "table": paged(request, TestFileTable(rows, exclude=["tick"])),
    }
    return render(request, "lab/batch.html", context)


@allow(Action.OPERATE)
def assign(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    form = AssignForm(posted(request), request.user)
    if form.is_valid():
        with errors_on(form):
            tray.assign(record, form.cleaned_data["battery"])
            return redirect(record)
    return form_page(
        request,
        form,
        "Which battery is this a test of?",
        "Assign",
        record.get_absolute_url(),
        record.name,
    )
