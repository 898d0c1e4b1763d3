from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from passport.inventory import signals
from passport.inventory.models import Battery, BatteryType


@transaction.atomic
def save_type(battery_type: BatteryType) -> BatteryType:
    before = BatteryType.objects.filter(pk=battery_type.pk).first()
    batteries = Battery.objects.filter(type=battery_type.pk)
    if before and before.level != battery_type.level and batteries.exists():
        raise ValidationError({"level": "Batteries of this type exist, so its level is fixed."})
    room = (battery_type.series or 1) * (battery_type.parallel or 1)
    beyond = Battery.objects.filter(parent__in=batteries, position__gt=room)
    if battery_type.series and (part := beyond.first()):
        raise ValidationError({"series": f"{part.parent} has a part at position {part.position}."})
    _check_and_save(battery_type)
    signals.type_saved.send(BatteryType, battery_type=battery_type, before=before)
    if before:
        if before.ratings != battery_type.ratings:
            signals.ratings_changed.send(BatteryType, batteries=batteries)
        signals.facts_changed.send(BatteryType, batteries=batteries)
    return battery_type


@transaction.atomic
def save_battery(battery: Battery) -> Battery:
    before = Battery.objects.filter(pk=battery.pk).first()
    _check_and_save(battery)
    if before and before.type.ratings != battery.type.ratings:
        signals.ratings_changed.send(Battery, batteries=Battery.objects.filter(pk=battery.pk))
    if before:
        touched = Battery.objects.filter(pk__in={battery.pk, before.parent_id})
        signals.facts_changed.send(Battery, batteries=touched)
    return battery


def _check_and_save(record: Battery | BatteryType) -> None:
    record.full_clean(validate_unique=False, validate_constraints=False)
    try:
        with transaction.atomic():
            record.save()
    except IntegrityError:
        record.clean()  # someone else was first; this now names the field
        raise
