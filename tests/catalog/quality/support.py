from django.urls import reverse

from tests.catalog.support import mrk, page_of, texts

BOOK = [
    r"=008  240506s1997\\\\sp\\\\\\\\\\\\000\0\spa\d",
    r"=040  \\$aXX-BP",
    r"=080  \\$a656.61",
    r"=245  03$aEl mar.",
    r"=260  \\$aMadrid :$bCátedra,$cD.L. 1997.",
    r"=300  \\$a120 p. ;$c20 cm.",
    r"=336  \\$aTexto (visual)$2isbdcontent",
    r"=337  \\$asin mediación$2isbdmedia",
    r"=650  \4$aNavegación",
]
IMPRINT = BOOK[4]
#: An error with a fix, and a warning with none.
RUN_IN = r"=260  \\$aMadrid :$bCátedra,$cD.L.1997."
ODD_MEDIUM = r"=337  \\$apapiro$2isbdmedia"


def book_mrk(*has, lacks=()):
    replaced = {*lacks, *(line[1:4] for line in has)}
    return mrk(*sorted([*(line for line in BOOK if line[1:4] not in replaced), *has], key=lambda line: line[1:4]))


def titled(title):
    return f"=245  00$a{title}."


def places(page, accepted=False):
    """Where the findings that a page lists are."""
    among = "ancestor::details[@class='accepted']"
    return texts(
        page,
        f"//li[contains(@class, 'finding')][{among if accepted else f'not({among})'}]/*[contains(@class, 'place')]",
    )


def button(page, verb):
    [do] = page.xpath("//button[starts-with(@value, $verb)]/@value", verb=f"{verb}:")
    return do


def record_page(client, record):
    return page_of(client.get(record.get_absolute_url()))


def press(client, record, do):
    return page_of(client.post(reverse("quality:act", args=[record.pk]), {"do": do}, follow=True))
