"""How the REST API reads bodies and reports faults."""

from collections.abc import Mapping
from typing import IO, Any

from django.core import exceptions as django_exceptions
from rest_framework import exceptions, parsers, serializers
from rest_framework.response import Response

from passport.web.errors import TOO_MANY_FILES


class JsonParser(parsers.JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> dict[str, Any]:
        try:
            return super().parse(stream, media_type, parser_context)
        except RecursionError:
            raise exceptions.ParseError("The JSON is nested too deeply.") from None


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    """Services raise Django's ValidationError, which is as much a 400 as DRF's own."""
    from rest_framework.views import exception_handler  # its module loads the parser above

    if isinstance(error, django_exceptions.TooManyFilesSent):
        error = exceptions.ParseError(TOO_MANY_FILES)
    if isinstance(error, django_exceptions.ValidationError):
        error = exceptions.ValidationError(serializers.as_serializer_error(error))
    return exception_handler(error, context)
