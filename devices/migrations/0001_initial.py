import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import passport.web.validators


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        ("inventory", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Device",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("token_hash", models.CharField(editable=False, max_length=64, unique=True)),
                ("last_used_at", models.DateTimeField(editable=False, null=True)),
                ("revoked_at", models.DateTimeField(editable=False, null=True)),
                (
                    "device_id",
                    models.CharField(
                        help_text="What the device sends as deviceId.",
                        max_length=100,
                        verbose_name="device id",
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.organisation",
                    ),
                ),
            ],
            options={
                "ordering": ["device_id"],
            },
        ),
        migrations.CreateModel(
            name="Measurement",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("type_name", models.CharField(max_length=200)),
                ("temperature_c", models.FloatField()),
                ("voltages", models.JSONField()),
                ("soh_pct", models.FloatField(null=True)),
                ("nrmse", models.FloatField(null=True)),
                ("flags", models.JSONField(default=list)),
                ("ungraded_because", models.CharField(blank=True, max_length=400)),
                (
                    "device",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="measurements",
                        to="devices.device",
                    ),
                ),
                (
                    "organisation",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.organisation",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="ReferenceCurve",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                (
                    "temperature_c",
                    models.FloatField(
                        help_text="Curves are compared within one temperature, so keep to a few, such as 25.",
                        validators=[passport.web.validators.Between(-60, 120)],
                        verbose_name="temperature (°C)",
                    ),
                ),
                (
                    "soh_pct",
                    models.FloatField(
                        validators=[passport.web.validators.Between(1, 130)],
                        verbose_name="state of health (%)",
                    ),
                ),
                ("voltages", models.JSONField()),
                ("simulated", models.BooleanField(default=False)),
                (
                    "organisation",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.organisation",
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inventory.batterytype",
                    ),
                ),
            ],
            options={
                "ordering": ["type", "temperature_c", "soh_pct"],
            },
        ),
        migrations.AddConstraint(
            model_name="device",
            constraint=models.UniqueConstraint(
                models.F("organisation"), models.F("device_id"), name="one_device_an_id"
            ),
        ),
        migrations.AddIndex(
            model_name="measurement",
            index=models.Index(
                fields=["organisation", "-created_at"], name="devices_mea_organis_6f9e59_idx"
            ),
        ),
    ]
