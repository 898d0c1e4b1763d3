from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from passport.accounts import services
from passport.accounts.roles import Role


class Command(BaseCommand):
    help = "Print a one-time link that creates another organisation and its administrator."

    def handle(self, **options: Any) -> None:
        base_url = settings.PUBLIC_URL or "http://127.0.0.1:8000"
        self.stdout.write(base_url + services.invite(None, Role.ADMINISTRATOR))
