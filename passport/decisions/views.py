from django.http import HttpResponse
from django.shortcuts import render

from passport.accounts.access import MemberRequest, allow, own_or_404
from passport.accounts.roles import Action
from passport.decisions.services import suitability_of
from passport.inventory.models import Battery


@allow(Action.READ)
def suitability(request: MemberRequest, pk: str) -> HttpResponse:
    battery = own_or_404(Battery, request.user, pk=pk)
    context = {"battery": battery, "verdicts": suitability_of(battery)}
    return render(request, "decisions/suitability.html", context)
