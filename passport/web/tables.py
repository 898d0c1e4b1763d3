from typing import Any

import django_tables2 as tables
from django.db.models import F, QuerySet
from django.http import HttpRequest

from analysis.formatting import format_value

_NUMERIC = {"th": {"class": "number"}, "td": {"class": "number"}}


class QuantityColumn(tables.Column):
    def __init__(self, label: str, unit: str, **options: Any) -> None:
        super().__init__(label, attrs=_NUMERIC, **options)
        self.unit = unit

    def render(self, value: float) -> str:
        return format_value(value, self.unit)

    def order(self, queryset: QuerySet, is_descending: bool) -> tuple[QuerySet, bool]:
        """Sort what is unknown last in both directions, on every database."""
        column = F(self.accessor)
        sort = column.desc if is_descending else column.asc
        return queryset.order_by(sort(nulls_last=True), "pk"), True


def paged(request: HttpRequest, table: tables.Table) -> tables.Table:
    return tables.RequestConfig(request, paginate={"per_page": 50}).configure(table)
