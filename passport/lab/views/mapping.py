"""The page on which a person says what an unknown table's columns are."""

from typing import Any

import numpy as np
from django.http import HttpResponse
from django.shortcuts import redirect, render

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.readers import read_preview
from analysis.readers.mapping import Mapping
from analysis.readers.tables import Preview
from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.lab.forms import MappingForm
from passport.lab.models import TestFile
from passport.lab.services import analyses
from passport.web.forms import errors_on

_DEFAULTS = Mapping("", "", "").to_json()


@allow(Action.OPERATE)
def mapping(request: MemberRequest, pk: str) -> HttpResponse:
    record = own_or_404(TestFile, request.user, pk=pk)
    if not record.preview:
        return redirect(record)
    preview = Preview(**record.preview)
    chosen = request.GET or record.mapping or _DEFAULTS | preview.guess
    form = MappingForm(request.POST if request.method == "POST" else chosen, preview.names)
    if form.is_valid() and request.method == "POST":
        with errors_on(form):
            analyses.set_mapping(record, form.mapping())
            return redirect(record)
    context = {"test_file": record, "preview": preview, "form": form}
    return render(request, "lab/mapping.html", context | _outcome(form, preview))


def _outcome(form: MappingForm, preview: Preview) -> dict[str, Any]:
    if not form.is_valid():
        return {}
    try:
        recording = read_preview(preview, form.mapping())
    except InputError as error:
        return {"problem": str(error)}
    curves = [("Voltage", "V", recording.voltage_v), ("Current", "A", recording.current_a)]
    return {
        "duration_s": recording.time_s[-1],
        "notes": recording.notes,
        "curves": [
            (label, unit, values.min(), values.max(), _polyline(recording.time_s, values))
            for label, unit, values in curves
        ],
    }


def _polyline(time_s: Floats, values: Floats) -> str:
    """Return points in a box of 400 by 100. Matplotlib would be too slow for a live preview."""
    x = 400 * time_s / time_s[-1]
    y = 96 - 92 * (values - values.min()) / (np.ptp(values) or 1)
    return " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True))
