from django.db import models


class Body(models.Model):
    data = models.JSONField()

    def __str__(self) -> str:
        return f"Body {self.pk}"
