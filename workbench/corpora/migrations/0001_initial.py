import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import workbench.lexicons.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Corpus",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=255)),
                ("language", models.CharField(max_length=12)),
                ("size", models.PositiveIntegerField(null=True)),
                ("is_shared", models.BooleanField(default=False)),
                ("needs_parsing", models.BooleanField(default=False)),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "owner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="corpora", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="CorpusSentence",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveIntegerField()),
                ("terms", models.TextField()),
                ("origin", models.CharField(max_length=10)),
                ("label", models.TextField()),
                ("text", models.TextField()),
                ("words", models.JSONField()),
                (
                    "corpus",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sentences",
                        to="corpora.corpus",
                    ),
                ),
            ],
            options={
                "indexes": [
                    workbench.lexicons.models.ListingIndex(
                        fields=["corpus", "position", "terms"], name="sentence_terms"
                    )
                ],
                "constraints": [
                    models.UniqueConstraint(fields=("corpus", "position"), name="one_sentence_per_position")
                ],
            },
        ),
    ]
