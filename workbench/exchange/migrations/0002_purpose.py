from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exchange", "0001_initial")]

    operations = [migrations.AddField("job", "purpose", models.CharField(default="import", max_length=10))]
