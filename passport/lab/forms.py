from typing import Any

from django import forms

from analysis.readers.mapping import SIGNS, UNITS, Mapping
from passport.accounts.models import Owned
from passport.inventory.forms import SerialField
from passport.web.forms import Sectioned


class ManyFilesInput(forms.FileInput):
    allow_multiple_selected = True


class ManyFilesField(forms.FileField):
    widget = ManyFilesInput

    def clean(self, data: Any, initial: Any = None) -> list:
        clean_one = super().clean
        return [clean_one(file) for file in data or [None]]


class UploadForm(forms.Form):
    # An empty file is taken in, so that it fails visibly like any other that cannot be read.
    file = ManyFilesField(
        label="Cycler files",
        allow_empty_file=True,
        help_text="Whatever the tester wrote: up to 200 files at once, or a ZIP of more.",
    )


class AssignForm(forms.Form):
    def __init__(self, data: Any, actor: Owned) -> None:
        super().__init__(data)
        self.fields["battery"] = SerialField(actor, label="Serial of its battery")
        self.fields["battery"].widget.attrs["autofocus"] = True


class MappingForm(Sectioned, forms.Form):
    sections = {
        "Columns": ["time", "current", "voltage"],
        "Units and sign": ["time_unit", "current_unit", "voltage_unit", "sign"],
        "Optional columns": ["step", "mode", "temperature"],
    }

    def __init__(self, data: Any, names: list[str]) -> None:
        super().__init__(data)
        columns = [(name, name) for name in names]
        for name, units in UNITS.items():
            self.fields[name] = forms.ChoiceField(choices=columns, label=name.capitalize())
            self.fields[f"{name}_unit"] = forms.ChoiceField(
                choices=[(unit, unit) for unit in units], label=f"{name.capitalize()} in"
            )
        self.fields["sign"] = forms.ChoiceField(choices=SIGNS.items(), label="Sign of the current")
        for name, label in [
            ("step", "Step number"),
            ("mode", "Charge or discharge"),
            ("temperature", "Temperature (°C)"),
        ]:
            choices = [("", "None"), *columns]
            self.fields[name] = forms.ChoiceField(choices=choices, label=label, required=False)

    def mapping(self) -> Mapping:
        return Mapping.from_json(self.cleaned_data)
