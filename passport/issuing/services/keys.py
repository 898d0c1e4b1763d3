"""The keys that sign this installation's passports."""

from typing import Any

from django.db import transaction

from passport.exchange.signatures import new_key
from passport.issuing.models import SigningKey


def signing_key() -> dict[str, Any]:
    return (SigningKey.objects.first() or SigningKey.objects.create(jwk=new_key())).jwk


def public_keys() -> list[dict[str, Any]]:
    return [key.public for key in SigningKey.objects.all()]


@transaction.atomic
def rotate() -> SigningKey:
    """Old keys can then sign nothing, and still verify what they signed."""
    for key in SigningKey.objects.select_for_update():
        key.jwk = key.public
        key.save()
    return SigningKey.objects.create(jwk=new_key())
