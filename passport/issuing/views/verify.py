from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe

from analysis.errors import InputError
from passport.accounts.access import public
from passport.exchange.verifying import verify
from passport.issuing.forms import FileForm
from passport.issuing.services.intake import content_of
from passport.issuing.services.keys import public_keys
from passport.web.forms import posted


@public
@require_safe
def jwks(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"keys": public_keys()})


@public
@csrf_exempt  # it changes nothing
def verify_upload(request: HttpRequest) -> HttpResponse:
    form = FileForm(posted(request), request.FILES or None)
    context: dict[str, object] = {"form": form}
    if form.is_valid():
        try:
            context["result"] = verify(content_of(form.cleaned_data["file"]), public_keys())
        except InputError as error:
            context["fault"] = str(error)
    return render(request, "issuing/verify.html", context)
