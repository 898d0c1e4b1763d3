from django.apps import AppConfig


class LabConfig(AppConfig):
    name = "passport.lab"

    def ready(self) -> None:
        from passport.inventory import signals
        from passport.lab import health, services

        signals.ratings_changed.connect(services.reanalyse_batteries)
        signals.facts_changed.connect(health.refresh_batteries)
