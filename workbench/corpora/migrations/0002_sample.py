from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("corpora", "0001_initial"), migrations.swappable_dependency(settings.AUTH_USER_MODEL)]

    operations = [
        migrations.AlterField(
            "corpus",
            "owner",
            models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="corpora"),
        ),
        migrations.CreateModel(
            "SampleOffer",
            [("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID"))],
        ),
    ]
