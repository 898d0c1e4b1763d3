import django_tables2 as tables

from passport.web.tables import QuantityColumn


class PassportTable(tables.Table):
    battery = tables.Column(
        linkify=("issuing:manage", [tables.A("pk")]), order_by="battery__serial"
    )
    type = tables.Column(accessor="battery__type__name", verbose_name="Type")
    status = tables.Column()
    version = QuantityColumn("Version", "", accessor="version")
    issued_at = tables.DateTimeColumn(verbose_name="Issued", short=False)

    class Meta:
        empty_text = "No passports yet. Open a battery and choose “Issue passport”."
