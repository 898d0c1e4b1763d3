import json
import secrets
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from passport.accounts import services as accounts
from passport.accounts.models import Member, Organisation
from passport.accounts.roles import Role
from passport.front.demo.stock import create_stock


class Command(BaseCommand):
    help = (
        "Create the demo if it is missing, and print new logins for it. `serve --demo` runs this."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--base-url", default="http://127.0.0.1:8000")

    def handle(self, base_url: str, **options: Any) -> str:
        if Organisation.objects.filter(is_demo=False).exists():
            raise CommandError("This installation holds real data.")
        organisation, is_new = Organisation.objects.get_or_create(
            is_demo=True, defaults={"name": "Demo recycler"}
        )
        if is_new:
            create_stock(organisation, base_url)
        users = {}
        for role in Role.values:
            password = secrets.token_urlsafe(12)
            member, _ = Member.objects.update_or_create(
                username=role, organisation=organisation, defaults={"role": role, "is_active": True}
            )
            member.set_password(password)
            member.save()
            users[role] = {"username": role, "password": password}
        _, api_key = accounts.create_api_key(member, "Demo", Role.ADMINISTRATOR)
        return json.dumps({"api_key": api_key, "users": users})
