from django.apps import AppConfig


class IssuingConfig(AppConfig):
    name = "passport.issuing"

    def ready(self) -> None:
        from passport.issuing.services import versions
        from passport.lab import health

        health.refreshed.connect(versions.mark_if_stale)
