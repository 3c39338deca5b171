import io

from catalog.importing import files, parts
from catalog.jobs import running
from catalog.jobs.stored_messages import from_json
from catalog.models import Authority, HeadingForm, ImportEntry, ImportFile, Link, Record, RecordKey, Use
from tests.catalog.support import lines, mrk

ISBN = "=020  \\\\$a9780521113595"


def titled(title, *fields, number=None, agency="XX"):
    control = [f"=001  {number}", *([f"=003  {agency}"] if agency else [])] if number else []
    return mrk(*sorted([*control, f"=245  10$a{title}", *fields]))


def received(content):
    parts.receive(file := ImportFile(), io.BytesIO(content))
    return file


def analysed(content):
    files.begin_analysis(file := received(content), "", "")
    return finished(file)


def stored(content, duplicates="skip", template="rebeca-book"):
    files.begin_storing(file := received(content), None, template, duplicates)
    return finished(file)


def undone(file):
    files.begin_undoing(file, None)
    return finished(file)


def finished(file):
    running.finish(file.job)
    assert file.job.is_done, file.job.error
    return file


def counts(file):
    return file.job.memo["counts"]


def remarks(file):
    entries = ImportEntry.objects.filter(job=file.job, remark__isnull=False).order_by("position")
    return {entry.position: str(from_json(entry.remark)) for entry in entries}


def titles():
    return list(Record.objects.order_by("pk").values_list("title", flat=True))


def catalogue():
    """All that the catalogue holds, without what depends on the order of its rows."""

    def fields(marc, *but):
        return [line for line in lines(marc) if line[1:4] not in but]

    summary = ("control_number", "title", "heading", "imprint", "cited_title", "carrier", "work_key", "source")
    described = ("key", "label", "sorting", "kind", "stem", "origin", "base__key")
    return {
        "records": sorted(Record.objects.values_list(*summary)),
        "marc": {r.control_number: fields(r.current.marc_record(), "005") for r in Record.objects.with_revision()},
        "authorities": set(Authority.objects.values_list(*described)),
        "authority marc": {a.key: fields(a.marc_record(), "001", "005") for a in Authority.objects.all()},
        "forms": sorted(HeadingForm.objects.values_list("text", "is_variant", "likeness", "short_likeness")),
        "uses": sorted(Use.objects.values_list("record__control_number", "authority__key", "embodies", "languages")),
        "links": sorted(Link.objects.values_list("source__control_number", "target", "tag", "designator")),
        "keys": sorted(RecordKey.objects.values_list("record__control_number", "key", "agency")),
    }
