from enum import StrEnum

from django.db import models


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator"
    OPERATOR = "operator"
    ANALYST = "analyst"


class Action(StrEnum):
    READ = "read"
    OPERATE = "operate"
    """Register batteries, upload tests and issue passports."""
    ANALYSE = "analyse"
    """Keep the references and settings that estimates rest on."""
    PLAN = "plan"
    """Plan packs and reserve stock."""
    ADMINISTER = "administer"
    """Manage members, keys and devices."""


ALLOWED: dict[str, frozenset[Action]] = {
    Role.ADMINISTRATOR: frozenset(Action),
    Role.OPERATOR: frozenset({Action.READ, Action.PLAN, Action.OPERATE}),
    Role.ANALYST: frozenset({Action.READ, Action.PLAN, Action.ANALYSE}),
}
