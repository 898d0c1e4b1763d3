"""Find what has gone missing or been altered behind our back."""

import hashlib
from collections.abc import Iterator
from itertools import groupby

from django.apps import apps
from django.core.files.storage import default_storage

from analysis.errors import InputError
from passport.exchange.signatures import sha256_of
from passport.exchange.verifying import verify
from passport.issuing.models import Copy
from passport.issuing.services.keys import public_keys
from passport.lab.models import Original


def faults() -> Iterator[str]:
    for model in apps.get_models():
        if issubclass(model, Original):
            yield from filter(None, map(_fault_of, model.objects.iterator(200)))
    keys = public_keys()
    copies = Copy.objects.select_related("version__passport").order_by(
        "version__passport", "tier", "version__number"
    )
    for _, chain in groupby(
        copies.iterator(50), lambda copy: (copy.version.passport_id, copy.tier)
    ):
        last_sha256 = None
        for copy in chain:
            try:
                verify(copy.text.encode(), keys)
                if (sha256_of(copy.document), copy.document["previous_sha256"]) != (
                    copy.sha256,
                    last_sha256,
                ):
                    yield f"Passport {copy}: it does not follow from the version before."
            except InputError as error:
                yield f"Passport {copy}: {error}"
            last_sha256 = copy.sha256


def _fault_of(original: Original) -> str:
    if not default_storage.exists(original.original_path):
        return f"{original} is missing: {original.original_path}"
    with default_storage.open(original.original_path) as file:
        whole = hashlib.file_digest(file, "sha256").hexdigest() == original.sha256
    return "" if whole else f"{original} has been altered: {original.original_path}"
