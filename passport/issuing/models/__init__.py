from passport.issuing.models.facts import Attachment, Event, Operator, TypeFacts, UnitFacts
from passport.issuing.models.passports import (
    AccessLink,
    Copy,
    Origin,
    Passport,
    Pdf,
    SigningKey,
    Status,
    Version,
)

__all__ = [
    "AccessLink",
    "Attachment",
    "Copy",
    "Event",
    "Operator",
    "Origin",
    "Passport",
    "Pdf",
    "SigningKey",
    "Status",
    "TypeFacts",
    "UnitFacts",
    "Version",
]
