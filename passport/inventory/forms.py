from typing import Any, cast

from django import forms

from passport.accounts.models import Owned
from passport.inventory.models import Battery, BatteryType, Level, Lot
from passport.inventory.models.battery import with_serial
from passport.web.forms import DateInput, Guarded, Sectioned

TYPE_SECTIONS = {
    "What it is": [
        "name",
        "level",
        "chemistry",
        "manufacturer",
        "datasheet_source",
        "no_datasheet",
    ],
    "Ratings": [
        "nominal_ah",
        "nominal_v",
        "min_v",
        "max_v",
        "rating_c_rate",
        "rating_temperature_c",
        "test_plan",
    ],
    "Size and temperature, for verdicts": [
        *("mass_kg", "length_mm", "width_mm", "height_mm"),
        *("min_temperature_c", "max_temperature_c"),
    ],
    "Performance when new, for health and life": [
        *("energy_wh", "discharge_power_w", "charge_power_w", "max_current_a", "efficiency_pct"),
        "resistance_mohm",
        *("cycle_life", "cycle_life_end_pct", "cycle_life_power_pct", "cycle_life_hot"),
        *("calendar_life_years", "self_discharge_pct", "self_discharge_days"),
    ],
    "Configuration of a module or pack": ["part_type", "series", "parallel", "creates_parts"],
    "Materials and safety, for the passport": [
        *("electrodes", "hazardous_substances", "critical_raw_materials", "extinguishing_agent"),
    ],
}
TYPE_FIELDS = [name for names in TYPE_SECTIONS.values() for name in names]

BATTERY_SECTIONS = {
    "What it is": ["serial", "type", "lot", "location"],
    "Where it sits": ["parent", "position"],
    "From its label and history, for the passport": [
        *("identification_number", "manufactured_in", "manufactured_on", "first_life_ended_on"),
    ],
}
BATTERY_FIELDS = [name for names in BATTERY_SECTIONS.values() for name in names]


class SerialField(forms.CharField):
    """A battery, by scanning or typing its serial: a list would be as long as the stock."""

    def __init__(self, actor: Owned, **options: Any) -> None:
        super().__init__(**options)
        self.actor = actor

    def clean(self, value: Any) -> Battery | None:
        serial = super().clean(value)
        battery = with_serial(self.actor, serial).first() if serial else None
        if serial and battery is None:
            raise forms.ValidationError("No battery has this serial.")
        return battery


class BatteryTypeForm(Sectioned, Guarded):
    sections = TYPE_SECTIONS

    class Meta:
        model = BatteryType
        fields = TYPE_FIELDS

    def __init__(self, data: Any, instance: BatteryType) -> None:
        super().__init__(data, instance=instance)
        types = BatteryType.objects.visible_to(instance).exclude(level=Level.PACK)
        cast(forms.ModelChoiceField, self.fields["part_type"]).queryset = types


class BatteryForm(Sectioned, Guarded):
    sections = BATTERY_SECTIONS

    class Meta:
        model = Battery
        fields = BATTERY_FIELDS
        widgets = {
            "serial": forms.TextInput({"autofocus": True}),
            "manufactured_on": DateInput,
            "first_life_ended_on": DateInput,
        }

    def __init__(self, data: Any, instance: Battery, initial: dict[str, str]) -> None:
        super().__init__(data, instance=instance, initial={"parent": instance.parent, **initial})
        types = BatteryType.objects.visible_to(instance)
        cast(forms.ModelChoiceField, self.fields["type"]).queryset = types
        cast(forms.ModelChoiceField, self.fields["lot"]).queryset = Lot.objects.visible_to(instance)
        self.fields["parent"] = SerialField(
            instance, label="Part of", required=False, help_text="The serial of its module or pack."
        )
