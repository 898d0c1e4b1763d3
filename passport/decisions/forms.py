from typing import Any

from django import forms
from django.db import transaction

from passport.accounts.models import Organisation
from passport.decisions.models import Application
from passport.grading.services.calibrations import regrade_all
from passport.web.forms import Guarded, Sectioned

NEED_SECTIONS = {
    "Energy and power": [
        "energy_wh",
        "discharge_power_w",
        "charge_power_w",
        "min_efficiency_pct",
        "min_v",
        "max_v",
    ],
    "Room and climate": [
        "max_mass_kg",
        "min_mass_kg",
        "max_volume_l",
        "min_temperature_c",
        "usual_temperature_c",
        "max_temperature_c",
    ],
    "Duty": ["cycles_per_day", "service_life_years", "critical"],
}


class NeedsForm(Sectioned, forms.ModelForm):
    """Never saved: what a buyer asks of one battery."""

    sections = NEED_SECTIONS

    class Meta:
        model = Application
        fields = [name for names in NEED_SECTIONS.values() for name in names]


class ApplicationForm(NeedsForm, Guarded):
    sections = {"What it is": ["name", "source"], **NEED_SECTIONS}

    class Meta(NeedsForm.Meta):
        fields = ["name", "source", *NeedsForm.Meta.fields]


class ProfileForm(forms.Form):
    name = forms.CharField(max_length=200)
    profile = forms.FileField(
        help_text="CSV or XLSX with time_s and power_w, for one cycle of use."
    )
    discharge_is_positive = forms.BooleanField(
        label="Positive power is drawn from the battery", required=False, initial=True
    )


class HistoriesForm(forms.Form):
    histories = forms.FileField(
        help_text="cell, nominal_ah, cycle, capacity_ah; optionally temperature_c and c_rate."
    )
    simulated = forms.BooleanField(label="These are simulated", required=False)


class WhatIfForm(forms.Form):
    usual_temperature_c = forms.FloatField(
        label="Temperature (°C)", min_value=-80, max_value=100, required=False
    )
    cycles_per_day = forms.FloatField(
        label="Cycles a day", min_value=0.001, max_value=50, required=False
    )
    service_life_years = forms.FloatField(
        label="Service life (years)", min_value=0.05, max_value=40, required=False
    )
    series = forms.IntegerField(label="Fix in series", min_value=1, max_value=2000, required=False)
    parallel = forms.IntegerField(
        label="Fix in parallel", min_value=1, max_value=100_000, required=False
    )


_LIMITS = {
    "soh_pct": "Least SOH (%)",
    "resistance_increase_pct": "Most resistance increase (%)",
    "spread_pct": "Most spread of capacity between cells (%)",
}


class GradeLimitsForm(Sectioned, forms.Form):
    sections = {title: [f"{name}_{letter}" for letter in "abc"] for name, title in _LIMITS.items()}

    def __init__(self, data: Any, organisation: Organisation) -> None:
        super().__init__(data)
        self.organisation = organisation
        for name, limits in organisation.grade_limits.items():
            for letter, limit in zip("abc", limits, strict=True):
                self.fields[f"{name}_{letter}"] = forms.FloatField(
                    label=f"Grade {letter.upper()}", initial=limit, min_value=0, max_value=1000
                )

    def clean(self) -> None:
        self.limits = {
            name: [self.cleaned_data.get(f"{name}_{letter}", 0) for letter in "abc"]
            for name in _LIMITS
        }
        if not self.errors and any(
            found != sorted(found, reverse=name == "soh_pct") for name, found in self.limits.items()
        ):
            raise forms.ValidationError("A must be the strictest, and C the most lenient.")

    @transaction.atomic
    def save(self) -> None:
        self.organisation.grade_limits = self.limits
        self.organisation.save()
        regrade_all(self.organisation)
