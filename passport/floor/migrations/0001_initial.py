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
            name="Inspection",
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
                ("by", models.CharField(editable=False, max_length=200)),
                ("withdrawn_by", models.CharField(blank=True, editable=False, max_length=200)),
                (
                    "impact",
                    models.BooleanField(default=False, verbose_name="dents or other impact"),
                ),
                ("leaks", models.BooleanField(default=False)),
                ("corrosion", models.BooleanField(default=False)),
                (
                    "has_history",
                    models.BooleanField(default=False, verbose_name="its history is known"),
                ),
                (
                    "voltage_v",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(0, 1500)],
                        verbose_name="open-circuit voltage (V)",
                    ),
                ),
                (
                    "width_mm",
                    models.FloatField(
                        blank=True,
                        help_text="At its widest, as the datasheet takes it.",
                        null=True,
                        validators=[passport.web.validators.Between(0.1, 100000.0)],
                        verbose_name="width (mm)",
                    ),
                ),
                (
                    "insulation_megohm",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(0, 10000000.0)],
                        verbose_name="insulation (MΩ)",
                    ),
                ),
                (
                    "mass_kg",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(0.0001, 100000.0)],
                        verbose_name="mass (kg)",
                    ),
                ),
                ("step", models.CharField(editable=False, max_length=20)),
                ("reason", models.TextField(editable=False)),
                ("dangers", models.TextField(editable=False)),
                ("damaged", models.BooleanField(editable=False)),
                (
                    "battery",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="inventory.battery",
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
                "ordering": ["created_at"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Paper",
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
                ("name", models.CharField(max_length=255)),
                ("sha256", models.CharField(db_index=True, max_length=64)),
                ("size_bytes", models.PositiveBigIntegerField()),
                ("uploaded_by", models.CharField(max_length=200)),
                (
                    "battery",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="papers",
                        to="inventory.battery",
                    ),
                ),
                (
                    "lot",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="papers",
                        to="inventory.lot",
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
                (
                    "sheet_of",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="inventory.batterytype",
                    ),
                ),
            ],
            options={
                "ordering": ["created_at"],
            },
        ),
        migrations.CreateModel(
            name="RecoveryCheck",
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
                ("by", models.CharField(editable=False, max_length=200)),
                ("withdrawn_by", models.CharField(blank=True, editable=False, max_length=200)),
                (
                    "current_a",
                    models.FloatField(
                        validators=[passport.web.validators.Between(0.001, 10000.0)],
                        verbose_name="discharge current (A)",
                    ),
                ),
                (
                    "delivered_ah",
                    models.FloatField(
                        validators=[passport.web.validators.Between(0, 100000.0)],
                        verbose_name="it delivered (Ah)",
                    ),
                ),
                (
                    "reference_ah",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(0.001, 100000.0)],
                        verbose_name="a sound cell delivered (Ah)",
                    ),
                ),
                (
                    "battery",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="inventory.battery",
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
                "ordering": ["created_at"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RecoveryRun",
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
                ("by", models.CharField(editable=False, max_length=200)),
                ("withdrawn_by", models.CharField(blank=True, editable=False, max_length=200)),
                ("began_at", models.DateTimeField()),
                (
                    "before_v",
                    models.FloatField(
                        validators=[passport.web.validators.Between(0, 4)],
                        verbose_name="voltage before (V)",
                    ),
                ),
                (
                    "after_v",
                    models.FloatField(
                        validators=[passport.web.validators.Between(0, 4)],
                        verbose_name="voltage after the last rest (V)",
                    ),
                ),
                (
                    "hottest_c",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(-40, 500)],
                        verbose_name="highest temperature (°C)",
                    ),
                ),
                (
                    "battery",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="inventory.battery",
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
                "ordering": ["began_at"],
            },
        ),
    ]
