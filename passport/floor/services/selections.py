"""One action on several batteries."""

from collections.abc import Sequence

from django.db import transaction

from passport.inventory import handling
from passport.inventory.models import Battery
from passport.issuing.models import Event

ACTIONS = {
    "move": "Move to a location",
    "quarantine": "Put in quarantine",
    Battery.Disposition.SOLD.value: "Record as sold",
    Battery.Disposition.SCRAPPED.value: "Record as scrapped",
    Battery.Disposition.TAKEN_APART.value: "Take apart",
    Battery.Disposition.IN_STOCK.value: "Put back in stock",
}


@transaction.atomic
def act(batteries: Sequence[Battery], action: str, note: str, by: object) -> None:
    if action == "move":
        handling.move(batteries, note, by)
    elif action == "quarantine":
        handling.quarantine(batteries, note, by)
    else:
        if action == Battery.Disposition.TAKEN_APART:
            _pass_events_to_parts(batteries)
        handling.dispose(batteries, action, note, by)


def _pass_events_to_parts(wholes: Sequence[Battery]) -> None:
    """What harmed a pack stays on the record of what was in it."""
    Event.objects.bulk_create(
        Event(
            organisation_id=part.organisation_id,
            battery=part,
            on=event.on,
            what=f"{event.what} (in {event.battery})"[:300],
        )
        for event in Event.objects.filter(battery__in=wholes)
        for part in event.battery.parts.all()
    )
