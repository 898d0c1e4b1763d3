from django.http import HttpResponse
from django.shortcuts import redirect

from passport.accounts.access import MemberRequest, allow
from passport.accounts.roles import Action
from passport.decisions.forms import GradeLimitsForm
from passport.web.forms import posted
from passport.web.pages import form_page


@allow(Action.ADMINISTER)
def limits(request: MemberRequest) -> HttpResponse:
    form = GradeLimitsForm(posted(request), request.user.organisation)
    if form.is_valid():
        form.save()
        return redirect("accounts:organisation")
    return form_page(
        request,
        form,
        "Grade limits",
        "Save",
        "/organisation/",
        "A battery gets the worst of its three grades. Beyond C's limit it is D.",
    )
