import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("lexicons", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="KeptTree",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("words", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            name="Accepted",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("case", models.CharField(max_length=32)),
                ("passed", models.BooleanField()),
                ("signature", models.BigIntegerField()),
                ("words", models.JSONField()),
                ("is_through_shared", models.BooleanField()),
                (
                    "lexicon",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="lexicons.layer"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("user", "lexicon", "case"), name="one_accepted_result")
                ],
            },
        ),
    ]
