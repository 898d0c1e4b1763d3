import django_tables2 as tables

from devices.models import Device, Measurement
from passport.accounts.models import Owned
from passport.web.tables import QuantityColumn


class MeasurementTable(tables.Table):
    created_at = tables.DateTimeColumn(verbose_name="Received", format="j M Y, H:i:s")
    device = tables.Column()
    type_name = tables.Column("Type")
    temperature_c = QuantityColumn("Temperature", "°C")
    soh_pct = QuantityColumn("Estimated SOH", "%")
    remarks = tables.TemplateColumn(template_name="devices/remarks.html", verbose_name="Notes")

    class Meta:
        orderable = False
        empty_text = "No measurements yet. A registered device posts them to /api/dba/soh."


def latest_measurements(reader: Owned) -> MeasurementTable:
    measurements = Measurement.objects.visible_to(reader).select_related("device").defer("voltages")
    if isinstance(reader, Device):
        measurements = measurements.filter(device=reader)
    return MeasurementTable(measurements[:50])
