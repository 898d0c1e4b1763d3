"""One look for all forms, and one way for a service's refusal to reach the field it is about."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any
from uuid import UUID
from zlib import crc32

from django import forms
from django.core.exceptions import ValidationError
from django.forms.models import model_to_dict
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict


class Renderer(TemplatesSetting):
    form_template_name = "parts/form.html"
    field_template_name = "parts/field.html"


class DateInput(forms.DateInput):
    input_type = "date"


class Sectioned(forms.BaseForm):
    """A long form, shown under headings."""

    sections: Mapping[str, Sequence[str]] = {}

    def bound_sections(self) -> list[tuple[str, list[forms.BoundField]]]:
        return [(title, [self[name] for name in names]) for title, names in self.sections.items()]


class Guarded(forms.ModelForm):
    """Refuses once if someone else has saved the record since this form was opened."""

    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.stored = model_to_dict(self.instance, self._meta.fields)
        self.initial["seen"] = " ".join(
            f"{crc32(repr(v).encode()):x}" for v in self.stored.values()
        )

    def clean(self) -> dict[str, Any] | None:
        then, now = self.cleaned_data.pop("seen", "").split(), self.initial["seen"].split()
        if changed := [
            name
            for name, a, b in zip(self.stored, then, now, strict=False)
            if a != b and not self.instance._state.adding
        ]:
            self.data = {
                **{name: self.data[name] for name in self.data},
                "seen": self.initial["seen"],
            }
            theirs = "; ".join(
                f"{self[name].label} is now “{self.stored[name]}”" for name in changed
            )
            raise ValidationError(
                f"Someone else has changed this meanwhile: {theirs}. Save again to "
                "replace that with what is below."
            )
        return super().clean()


def uuids_in(query: QueryDict, name: str) -> list[UUID]:
    found = []
    for text in query.getlist(name):
        with suppress(ValueError):
            found.append(UUID(text))
    return found


def posted(request: HttpRequest) -> QueryDict | None:
    """Return what a form should be bound to: nothing, unless it was submitted."""
    return request.POST if request.method == "POST" else None


@contextmanager
def errors_on(form: forms.BaseForm) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        by_field: dict[Any, Any] = getattr(error, "error_dict", {None: error})
        for name, problems in by_field.items():
            form.add_error(name if name in form.fields else None, problems)
