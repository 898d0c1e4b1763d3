from django.http import HttpResponse
from django.shortcuts import redirect, render

from analysis.pdf import PdfUnavailableError
from analysis.plans.table import HEADINGS
from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.inventory.models import BatteryType
from passport.lab.forms import PlanForm
from passport.lab.plans import Plan
from passport.web.errors import error_response


@allow(Action.READ)
def plan(request: MemberRequest, pk: str) -> HttpResponse:
    battery_type = own_or_404(BatteryType, request.user, pk=pk)
    if battery_type.unconfirmed_limits:
        return redirect(battery_type)  # which says why
    usual = {"kind": battery_type.test_plan, "temperatures": "25"}
    form = PlanForm(usual | request.GET.dict())
    chosen = Plan(battery_type, **(form.cleaned_data if form.is_valid() else usual))
    if (kind := request.GET.get("download")) in ("csv", "pdf"):
        try:
            return chosen.download(str(kind))
        except PdfUnavailableError as error:
            return error_response(request, 503, "The PDF could not be made", str(error))
    return render(request, "lab/plan.html", {"plan": chosen, "form": form, "headings": HEADINGS})
