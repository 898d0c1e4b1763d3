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
            name="Order",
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
                    "name",
                    models.CharField(
                        help_text="Its packs' serials begin with this.", max_length=80
                    ),
                ),
                (
                    "application_key",
                    models.CharField(blank=True, max_length=40, verbose_name="application"),
                ),
                (
                    "series",
                    models.PositiveIntegerField(
                        blank=True,
                        help_text="With an application, both may be left empty.",
                        null=True,
                        validators=[passport.web.validators.Between(1, 2000)],
                        verbose_name="in series",
                    ),
                ),
                (
                    "parallel",
                    models.PositiveIntegerField(
                        blank=True,
                        null=True,
                        validators=[passport.web.validators.Between(1, 2000)],
                        verbose_name="in parallel",
                    ),
                ),
                (
                    "packs",
                    models.PositiveIntegerField(
                        default=1, validators=[passport.web.validators.Between(1, 20)]
                    ),
                ),
                (
                    "goal",
                    models.CharField(
                        choices=[
                            ("best", "The best pack"),
                            ("weakest", "The weakest stock that will do"),
                        ],
                        default="best",
                        max_length=10,
                    ),
                ),
                (
                    "stage",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("reserved", "Reserved"),
                            ("built", "Built"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="draft",
                        editable=False,
                        max_length=10,
                    ),
                ),
                ("pinned", models.JSONField(default=list, editable=False)),
                ("excluded", models.JSONField(default=list, editable=False)),
                ("layout", models.JSONField(default=list, editable=False)),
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="inventory.batterytype",
                        verbose_name="from batteries of type",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Settings",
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
                ("prices", models.JSONField()),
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
                "constraints": [
                    models.UniqueConstraint(models.F("organisation"), name="one_set_of_prices")
                ],
            },
        ),
    ]
