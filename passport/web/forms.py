"""One look for all forms, and one way for a service's refusal to reach the field it is about."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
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
