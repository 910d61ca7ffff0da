from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("runs", "0002_unparsed"),
    ]

    operations = [
        migrations.AddField(
            model_name="run",
            name="rough",
            field=models.PositiveIntegerField(default=0),
        ),
    ]
