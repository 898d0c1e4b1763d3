from django.apps import AppConfig


class LabConfig(AppConfig):
    name = "passport.lab"

    def ready(self) -> None:
        from passport.inventory import signals
        from passport.lab import health
        from passport.lab.services import analyses

        signals.ratings_changed.connect(analyses.reanalyse_batteries)
        signals.facts_changed.connect(health.refresh_batteries)
