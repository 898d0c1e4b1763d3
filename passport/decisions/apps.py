from django.apps import AppConfig


class DecisionsConfig(AppConfig):
    name = "passport.decisions"

    def ready(self) -> None:
        from passport.decisions.services import in_service
        from passport.lab import health

        health.refreshed.connect(in_service.follow_service)
