from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.quick.nrmse import best_match
from devices.models import Device, Measurement, ReferenceCurve
from passport.accounts.models import Owned
from passport.inventory.models import BatteryType


def register_device(actor: Owned, device_id: str) -> tuple[Device, str]:
    device = Device(organisation_id=actor.organisation_id, device_id=device_id)
    try:
        with transaction.atomic():
            return device, device.issue()
    except IntegrityError:
        raise ValidationError(
            {"device_id": "A device with this id is already registered."}
        ) from None


def type_named(actor: Owned, name: str) -> BatteryType | None:
    return BatteryType.objects.visible_to(actor).filter(name__iexact=name).first()


def record(device: Device, type_name: str, temperature_c: float, voltage_v: Floats) -> Measurement:
    """Store a measurement, graded if its type has references and with the reason if not."""
    measurement = Measurement(
        organisation_id=device.organisation_id,
        device=device,
        type_name=type_name,
        temperature_c=temperature_c,
        voltages=voltage_v.tolist(),
    )
    battery_type = type_named(device, type_name)
    references = [
        curve.as_reference() for curve in ReferenceCurve.objects.filter(type=battery_type)
    ]
    try:
        if battery_type is None:
            raise InputError(f"No battery type is named “{type_name}”.")
        if not references:
            raise InputError(f"There are no reference curves for {battery_type} yet.")
        match = best_match(voltage_v, temperature_c, references)
    except InputError as error:
        measurement.ungraded_because = str(error)
    else:
        measurement.soh_pct, measurement.nrmse = match.reference.soh_pct, match.nrmse
        measurement.flags = match.flags
    measurement.save()
    return measurement
