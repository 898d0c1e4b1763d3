"""The shipped applications and the organisation's own, as one list."""

from django.core.exceptions import ValidationError

from analysis.matching import applications
from analysis.matching.profile import needs_of
from analysis.matching.shipped import APPLICATIONS
from passport.accounts.models import Owned
from passport.decisions.models import NEEDS, Application


def applications_of(actor: Owned) -> list[applications.Application]:
    return [*(own.needs for own in Application.objects.visible_to(actor)), *APPLICATIONS]


def find_application(actor: Owned, key: str) -> applications.Application | None:
    return next((a for a in applications_of(actor) if a.key == key), None)


def application_or_error(actor: Owned, key: str) -> applications.Application:
    if application := find_application(actor, key):
        return application
    raise ValidationError({"application": "No application has this key."})


def copy_of(actor: Owned, original: applications.Application) -> Application:
    values = {name: getattr(original, name) for name in NEEDS} | {"name": f"{original.name} (copy)"}
    return Application(
        organisation_id=actor.organisation_id,
        assumed=list(original.assumed),
        profile=original.profile,
        **values,
    )


def save_application(application: Application, changed: list[str]) -> Application:
    """A figure that someone has changed is no longer our assumption."""
    application.assumed = [name for name in application.assumed if name not in changed]
    application.full_clean()
    application.save()
    return application


def derive_application(actor: Owned, name: str, profile: list[list[float]]) -> Application:
    """What a profile does not show is assumed; with no charge in it, a charge takes two hours."""
    shown = needs_of(profile)
    values = {"charge_power_w": shown["energy_wh"] / 2} | shown
    assumed = [field for field in NEEDS if field not in shown]
    application = Application(
        organisation_id=actor.organisation_id,
        name=name,
        source="A load profile",
        profile=profile,
        assumed=assumed,
        **values,
    )
    return save_application(application, [])
