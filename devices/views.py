from django.contrib import messages
from django.db.models import Count, Max, Min
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from devices import services
from devices.forms import DeviceForm, ReferenceCurveForm
from devices.models import Device, Measurement, ReferenceCurve
from devices.tables import latest_measurements
from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.web.forms import errors_on, posted
from passport.web.pages import form_page, secret_page


@allow(Action.READ)
def overview(request: MemberRequest) -> HttpResponse:
    curves = ReferenceCurve.objects.visible_to(request.user)
    groups = curves.values("type__name", "temperature_c", "simulated").order_by(
        "type__name", "temperature_c"
    )
    context = {
        "devices": Device.objects.visible_to(request.user),
        "references": groups.annotate(count=Count("pk"), low=Min("soh_pct"), high=Max("soh_pct")),
        "table": latest_measurements(request.user),
    }
    return render(request, "devices/overview.html", context)


@allow(Action.ADMINISTER)
def register(request: MemberRequest) -> HttpResponse:
    form, back = DeviceForm(posted(request)), reverse("devices:overview")
    if form.is_valid():
        with errors_on(form):
            device, key = services.register_device(request.user, **form.cleaned_data)
            lead = "The device sends it as “Authorization: Bearer KEY”."
            return secret_page(request, f"Key for {device}", key, lead, back)
    return form_page(request, form, "Add a device", "Create key", back)


@allow(Action.ADMINISTER)
@require_POST
def revoke(request: MemberRequest, pk: str) -> HttpResponse:
    device = own_or_404(Device, request.user, pk=pk)
    device.revoke()
    messages.success(request, f"The key of {device} no longer works.")
    return redirect("devices:overview")


@allow(Action.ANALYSE)
def keep_as_reference(request: MemberRequest, pk: str) -> HttpResponse:
    measurement = own_or_404(Measurement, request.user, pk=pk)
    curve = ReferenceCurve(
        organisation=request.user.organisation,
        temperature_c=5 * round(measurement.temperature_c / 5),
        voltages=measurement.voltages,
    )
    if battery_type := services.type_named(request.user, measurement.type_name):
        curve.type = battery_type
    form, back = ReferenceCurveForm(posted(request), curve), reverse("devices:overview")
    if form.is_valid():
        messages.success(request, f"The curve is now the reference for {form.save()}.")
        return redirect(back)
    lead = "Give the state of health that a full test found for this same battery."
    return form_page(request, form, "Keep as a reference curve", "Keep", back, lead)
