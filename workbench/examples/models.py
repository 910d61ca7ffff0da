from django.db import models
from django.db.models.signals import pre_delete
from django.dispatch import receiver

from workbench.accounts.models import User
from workbench.lexicons.models import Layer, Share


class KeptTree(models.Model):
    """The parser's first tree for an example, found by a digest of its language and text."""

    digest = models.CharField(max_length=64, primary_key=True)
    words = models.JSONField()


class Accepted(models.Model):
    """The result of an example that a user last accepted, right or not. `words` is [word, target, rule] lists."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+", db_index=False)
    lexicon = models.ForeignKey(Layer, models.CASCADE, related_name="+")
    case = models.CharField(max_length=32)
    passed = models.BooleanField()
    signature = models.BigIntegerField()
    words = models.JSONField()
    is_through_shared = models.BooleanField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "lexicon", "case"], name="one_accepted_result")]


@receiver(pre_delete, sender=Share)
def _forget_what_was_shared(instance: Share, **_: object) -> None:
    """These results may hold the targets of an addendum that the user can no longer see."""
    lexicon = Layer.objects.filter(pk=instance.addendum_id).values("lexicon")
    Accepted.objects.filter(user_id=instance.user_id, lexicon__in=lexicon, is_through_shared=True).delete()
