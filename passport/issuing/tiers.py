from django.db import models


class Tier(models.TextChoices):
    """Who may read a data point. Each tier sees those before it."""

    PUBLIC = "public"
    BUYER = "buyer", "Buyer, or another legitimate interest"
    AUTHORITY = "authority"


def may_read(reader: str, tier: str) -> bool:
    return Tier.values.index(tier) <= Tier.values.index(reader)
