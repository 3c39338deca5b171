import io

from django.conf import settings
from django.test import Client
from django.urls import reverse
from lxml import html

from catalog.exchange.importing import Import
from catalog.models import Authority
from catalog.serializers.formats import read_records
from profiles.answers.document import AnswersDocument
from profiles.document.fixtures import FIXTURES
from profiles.marc21.mnemonic import field_to_line

MARC_FORMATS = ["mrc", "xml", "json", "mrk"]
SPANISH = {"language": "spa", "original": True, "dialogue": True}
ISBN = "9780521113595"
SETUP_FORM = {
    "name": "Biblioteca de Zamora",
    "agency": "ZA-BP",
    "profiles": ["rebeca"],
    "username": "marta",
    "password1": "una clave larga",
    "password2": "una clave larga",
}


def example_path(name):
    return FIXTURES / "examples" / f"{name}.json"


def example(name):
    return AnswersDocument.model_validate_json(example_path(name).read_bytes())


def book(proper="El mar", **answers):
    """The least that REBECA accepts, with these answers added."""
    least = {
        "title": {"proper": proper},
        "publication": [{"place": "Madrid", "publisher": "Cátedra"}],
        "date": {"year": "2001"},
        "extent": [{"pages": "120", "height": "20"}],
        "subjects": [{"name": "Navegación"}],
        "udc": [{"number": "82"}],
    }
    return AnswersDocument(
        template="rebeca-book", answers=least | answers, library={"agency": "XX-BP"}, entered="2024-05-06"
    )


def film(proper="Tesis", template="bne-dvd", work=(), **answers):
    """The least that the video profile accepts. `work` adds to the answers about its one film."""
    least = {
        "title": {"proper": proper},
        "publication": [{"place": "Madrid", "publisher": "Divisa"}],
        "date": {"copyright": ["2010"]},
        "works": [{"languages": [SPANISH], **dict(work)}],
    }
    return AnswersDocument(
        template=template, answers=least | answers, library={"agency": "XX-BP"}, entered="2024-05-06"
    )


def person(surname, forename, dates="", **more):
    return {"surname": surname, "forename": forename, **({"dates": dates} if dates else {}), **more}


def directed_by(name, **work):
    return {"credits": [{"wording": "dirigida por", "names": name}], **work}


def authority(label):
    return Authority.objects.get(label=label)


def labels(*kinds):
    found = Authority.objects.filter(kind__in=kinds) if kinds else Authority.objects.all()
    return sorted(found.values_list("label", flat=True))


def mrk(*fields, leader="00000nam a2200000 i 4500"):
    return "\n".join([f"=LDR  {leader}", *fields, "", ""]).encode()


def authority_mrk(*fields):
    return mrk(*fields, leader="00000nz  a2200000n  4500")


def imported(content):
    """Import a file, and give what was said of the records skipped."""
    skipped = []
    Import(None, skipped.append).run(read_records(io.BytesIO(content)))
    return [str(message) for message in skipped]


def notes(*texts):
    return [{"text": text} for text in texts]


def page_of(response, status=200):
    assert response.status_code == status, f"{response.request['PATH_INFO']} gave {response.status_code}"
    return html.document_fromstring(response.content.decode())


def texts(page, xpath):
    return [" ".join(node.text_content().split()) for node in page.xpath(xpath)]


def listed(page):
    """The titles in a page's lists of records or drafts."""
    return texts(page, "//a[@class='listed-title']")


def notices(page):
    return texts(page, "//main//*[contains(@class, 'notice')][not(@hidden)]")


def lines(marc, *tags):
    """The fields with these tags, or all of them, as mrk."""
    return [field_to_line(field) for field in marc.get_fields(*tags)]


def marc_of(record):
    record.refresh_from_db()
    return record.current.marc_record()


def found(client, query, column=""):
    return listed(page_of(client.get(reverse("search"), {"q": query, "in": column})))


def download(client, records, format="mrc", **more):
    return client.get(reverse("download"), {"record": [record.pk for record in records], "format": format, **more})


def records_in(content):
    return list(read_records(io.BytesIO(content)))


def downloaded(client, record, format="mrc"):
    [marc] = records_in(download(client, [record], format).getvalue())
    return marc


def browser_of(user, language="en"):
    client = Client()
    client.force_login(user)
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
    return client
