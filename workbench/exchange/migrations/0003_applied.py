from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exchange", "0002_purpose")]

    operations = [migrations.AddField(model_name="job", name="applied", field=models.JSONField(null=True))]
