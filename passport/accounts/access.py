"""Every page states who may open it. A test fails for any route that does not."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.contrib.auth.views import redirect_to_login
from django.db.models import Model
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django_htmx.http import HttpResponseClientRefresh

from passport.accounts.models import Member, Owned, OwnedQuerySet
from passport.accounts.roles import ALLOWED, Action
from passport.web.errors import error_response

View = Callable[..., HttpResponseBase]
_Owned = TypeVar("_Owned", bound=Model)


class MemberRequest(HttpRequest):
    user: Member


def allow(action: Action) -> Callable[[View], View]:
    """Open a page to the members whose role includes `action`."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            if not isinstance(request.user, Member):
                if "HX-Request" in request.headers:
                    return HttpResponseClientRefresh()  # not a login form inside a table
                return redirect_to_login(request.get_full_path())
            if not request.user.may[action]:
                return error_response(request, 403, "Your role cannot do this", who_may(action))
            return view(request, **arguments)

        guarded.__dict__["access"] = action
        return guarded

    return decorate


def public(view: View) -> View:
    view.__dict__["access"] = "public"
    return view


def who_may(action: Action) -> str:
    roles = " or ".join(role for role, actions in ALLOWED.items() if action in actions)
    return f"It takes an {roles}."


def own_or_404(model: type[_Owned], actor: Owned, **lookup: Any) -> _Owned:
    """Another organisation's record is not forbidden but absent, so that ids reveal nothing."""
    return get_object_or_404(OwnedQuerySet(model).visible_to(actor), **lookup)
