import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from analysis.errors import InputError
from passport.exchange.loading import load_json, read_limited
from passport.exchange.verifying import verify
from passport.issuing.services.keys import public_keys


class Command(BaseCommand):
    help = "Check a passport's JSON or PDF. Ends with 0 only if its signature holds."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--keys", type=Path, help="the issuer's jwks.json; by default, our own keys"
        )
        parser.add_argument("--json", action="store_true", help="print one JSON object")

    def handle(self, file: Path, keys: Path | None, **options: Any) -> str:
        try:
            result = verify(read_limited(file), _read_keys(keys) if keys else public_keys())
        except InputError as error:
            raise CommandError(f"Not verified. {error}", returncode=2) from None
        except DatabaseError:
            raise CommandError(
                "This installation has no keys; give --keys.", returncode=2
            ) from None
        return (
            json.dumps(result)
            if options["json"]
            else f"Verified. {result['covers']}\n{result['does_not_cover']}"
        )


def _read_keys(path: Path) -> list[dict[str, Any]]:
    data = load_json(read_limited(path))
    if not (isinstance(data, dict) and isinstance(data.get("keys"), list)):
        raise InputError(f"{path.name} is no JSON Web Key Set.")
    return [key for key in data["keys"] if isinstance(key, dict)]
