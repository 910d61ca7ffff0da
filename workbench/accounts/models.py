from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

from workbench import limits


class Role(models.TextChoices):
    LEXICOGRAPHER = "lexicographer"
    REVIEWER = "reviewer"
    ADMIN = "admin"


class User(AbstractBaseUser):
    """Never deleted, only deactivated: history credits its authors for good."""

    USERNAME_FIELD = "username"

    username = models.CharField(max_length=limits.NAME_CHARACTERS, unique=True)
    role = models.CharField(max_length=20, choices=Role, default=Role.LEXICOGRAPHER)
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager["User"]()

    class Meta:
        constraints = [models.UniqueConstraint(Lower("username"), name="username_unique_in_any_case")]

    @property
    def is_admin(self) -> bool:
        return self.role == Role.ADMIN

    @property
    def may_review(self) -> bool:
        """Reviewing is also the right to edit main lexicons."""
        return self.role in (Role.REVIEWER, Role.ADMIN)


class Invitation(models.Model):
    """A one-time link to set a user's password, or without a user to make the first admin."""

    digest = models.CharField(max_length=64, unique=True)
    user = models.ForeignKey(User, models.CASCADE, null=True)
    expires = models.DateTimeField()


class ApiToken(models.Model):
    digest = models.CharField(max_length=64, unique=True)
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=limits.NAME_CHARACTERS)
    created = models.DateTimeField(default=timezone.now)


class PasswordAttempt(models.Model):
    """Written before a password is checked and removed if it was right, so parallel guesses all count."""

    username = models.CharField(max_length=150)
    address = models.CharField(max_length=100)
    made = models.DateTimeField(default=timezone.now, db_index=True)
