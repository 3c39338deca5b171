import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_search_index"),
    ]

    operations = [
        migrations.AddField(
            model_name="record",
            name="carrier",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="record",
            name="cited_title",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="record",
            name="due",
            field=models.BooleanField(db_index=True, default=False),
        ),
        migrations.AddField(
            model_name="record",
            name="source",
            field=models.CharField(blank=True, db_index=True, max_length=64),
        ),
        migrations.AddField(
            model_name="record",
            name="work_key",
            field=models.TextField(db_index=True, null=True),
        ),
        migrations.CreateModel(
            name="Authority",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("marc", models.JSONField()),
                (
                    "origin",
                    models.CharField(
                        choices=[("record", "Record"), ("edited", "Edited"), ("imported", "Imported")],
                        default="record",
                        max_length=10,
                    ),
                ),
                ("traits", models.JSONField(default=dict)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("person", "Person"),
                            ("family", "Family"),
                            ("body", "Body"),
                            ("meeting", "Meeting"),
                            ("work", "Work"),
                            ("series", "Series"),
                            ("subject", "Subject"),
                            ("place", "Place"),
                            ("genre", "Genre"),
                        ],
                        max_length=10,
                    ),
                ),
                ("label", models.TextField()),
                ("sorting", models.TextField(db_index=True)),
                ("key", models.TextField(unique=True)),
                ("stem", models.TextField(blank=True, db_index=True)),
                ("updated_at", models.DateTimeField(auto_now=True)),
                (
                    "base",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="extensions",
                        to="catalog.authority",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="HeadingForm",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.TextField()),
                ("is_variant", models.BooleanField()),
                ("likeness", models.TextField(db_index=True)),
                ("short_likeness", models.TextField(db_index=True)),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="forms", to="catalog.authority"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Link",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("target", models.TextField(db_index=True)),
                ("designator", models.TextField(blank=True)),
                ("reciprocal", models.TextField(blank=True)),
                ("lead", models.TextField(blank=True)),
                ("tag", models.CharField(blank=True, max_length=3)),
                ("author", models.TextField(blank=True, db_index=True)),
                ("own_language", models.TextField(blank=True)),
                ("language", models.TextField(blank=True)),
                (
                    "source",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="links", to="catalog.record"
                    ),
                ),
                (
                    "work",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="links",
                        to="catalog.authority",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Use",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("embodies", models.BooleanField(default=False)),
                ("languages", models.JSONField(default=list)),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="uses", to="catalog.authority"
                    ),
                ),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="uses", to="catalog.record"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("record", "authority"), name="one_use_per_heading")],
            },
        ),
        migrations.RunSQL(
            "CREATE VIRTUAL TABLE catalog_heading_search USING fts5(words)", "DROP TABLE catalog_heading_search"
        ),
    ]
