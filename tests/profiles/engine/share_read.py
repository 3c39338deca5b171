"""How much of a folder's books and videos is read into answers.

`python -m tests.profiles.engine.share_read FOLDER [EVERY]` reads all its records, or every nth.
"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

from catalog.serializers.formats import Reading, read_file
from profiles.engine.compose import compose
from profiles.engine.decompose import decompose
from profiles.engine.fitting import OWN_TAGS
from profiles.engine.suggesting import suggest_template
from tests.profiles.engine.coverage import coverage
from tests.profiles.support import lines, shipped_template, shipped_templates

KINDS = {"am": "books", "gm": "videos"}


def records(folder):
    for path in sorted(Path(folder).iterdir()):
        with path.open("rb") as file:
            yield from (
                one.record for one in read_file(file) if isinstance(one, Reading) and one.record.leader[6] != "z"
            )


def main(folder, every="1"):
    templates, counts = [shipped_template(name) for name in shipped_templates()], defaultdict(Counter)
    for record in list(records(folder))[:: int(every)]:
        template = suggest_template(templates, record)
        document = decompose(template, record)
        own = counts[KINDS.get(record.leader[6:8], "others")]
        given = [field for field in record.fields if field.tag not in OWN_TAGS]
        own["records"] += 1
        own["composed again as they were"] += lines(compose(template.profile, document).record().fields) == lines(given)
        own.update(f"fields read: {covered.state}" for covered in coverage(template.profile, document, record))
        counts["templates"][template.id] += 1
    for kind, own in counts.items():
        print(kind, dict(sorted(own.items())))


if __name__ == "__main__":
    main(*sys.argv[1:])
