import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from analysis.arrays import Floats
from analysis.simulator.analyser import aged_cell, first_seconds_v
from devices import services
from devices.models import Device, ReferenceCurve
from passport.accounts.models import Organisation
from passport.inventory.models import BatteryType, Level
from passport.inventory.services import save_type

_TYPE, _NOMINAL_AH = "Panasonic NCR18650B", 3.35


class Command(BaseCommand):
    help = "Add a device and simulated references to the demo. `serve --demo` runs this."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--base-url")

    def handle(self, **options: Any) -> str:
        organisation = Organisation.objects.get(is_demo=True)
        device = Device.objects.filter(organisation=organisation, device_id="demo-bench").first()
        if device is None:
            device = Device(organisation=organisation, device_id="demo-bench")
            device.issue()
            _create_references(organisation)
            for soh_pct, temperature_c in [(91, 24.6), (78, 25.1), (64, 25.3)]:
                services.record(device, _TYPE, temperature_c, _curve_v(soh_pct, temperature_c))
        access = {"device_id": device.device_id, "device_key": device.issue(), "device_type": _TYPE}
        return json.dumps(access)


def _create_references(organisation: Organisation) -> None:
    battery_type = BatteryType(
        organisation=organisation, name=_TYPE, level=Level.CELL, chemistry="NCA",
        manufacturer="Panasonic", nominal_ah=_NOMINAL_AH, nominal_v=3.6, min_v=2.5, max_v=4.2,
        mass_kg=0.0456, datasheet_source="Batemo, via wattworks.bike; voltages assumed",
    )  # fmt: skip
    save_type(battery_type)
    ReferenceCurve.objects.bulk_create(
        ReferenceCurve(
            organisation=organisation,
            type=battery_type,
            temperature_c=temperature_c,
            soh_pct=soh_pct,
            voltages=_curve_v(soh_pct, temperature_c).tolist(),
            simulated=True,
        )
        for temperature_c in (0, 25, 45)
        for soh_pct in range(5, 105, 5)
    )


def _curve_v(soh_pct: float, temperature_c: float) -> Floats:
    return first_seconds_v(aged_cell(_NOMINAL_AH, 0.045, soh_pct, temperature_c), 2 * _NOMINAL_AH)
