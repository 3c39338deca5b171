"""Every step of every item, round after round, so that a busy moment weighs on all alike."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from django.conf import settings

from benchmarks.wizard import bare, items
from benchmarks.wizard.visits import Browser, Reply, Step
from catalog.accounts.library import version_in_use
from catalog.models import Draft, Library, Role, User
from catalog.records.storing import store_records
from catalog.site.installation import prepare
from catalog.wizard import drafts
from profiles.answers.document import AnswersDocument
from profiles.document.schema import Profile
from profiles.store import current_templates

ITEMS = {
    "book": lambda: items.example(items.BOOK),
    "film": lambda: items.example(items.FILM),
    "pack": lambda: items.pack("collective"),
    "analytic": lambda: items.pack("analytic"),
}
#: The packs are measured against the film, and the others against their bare pages.
PACKS, FILM = ("pack", "analytic"), "film"
TIMES_BARE, TIMES_FILM, MOST_BYTES = 3, 4, 60_000
MISSED = "MISSED"

Steps = dict[tuple[str, str], Step]
#: By item, step and kind of request.
Replies = dict[tuple[str, str, str], list[Reply]]


def install() -> User:
    """A library that has catalogued the other examples, and half of the packs' works and names."""
    settings.ROOT_URLCONF = bare.__name__
    prepare()
    profiles = sorted({version.profile for _, version in current_templates()})
    Library.objects.create(name="Trial", agency="XX-T", profiles=profiles)
    user = User.objects.create_user("trial", role=Role.ADMIN)
    for document in [*items.other_examples(), items.pack("collective", works=15, names=50)]:
        store_records(version_in_use(document.template), document, user)
    return user


def profile_of(document: AnswersDocument) -> Profile:
    return version_in_use(document.template).policy.template(document.template).profile


def begin(user: User, document: AnswersDocument, ending: str = "") -> Draft:
    answers = items.reworded(document.answers, [profile_of(document).item], ending)
    return drafts.new_draft(user, version_in_use(document.template), document.template, answers)


def measure(names: list[str], rounds: int, cold_rounds: int) -> tuple[Steps, Replies]:
    user, documents = install(), {item: ITEMS[item]() for item in names}
    browser = Browser(user)
    steps = {
        (item, name): Step(browser, begin(user, document), name)
        for item, document in documents.items()
        for name in profile_of(document).steps
    }
    replies: Replies = defaultdict(list)
    for _ in range(rounds):
        for (item, name), step in steps.items():
            for request in (step.open, step.save) if item in PACKS else (step.bare, step.open, step.save):
                replies[item, name, request.__name__].append(request())
    for number in range(cold_rounds):
        for (item, name), step in steps.items():
            unseen = begin(user, documents[item], "x" * number + name)
            replies[item, name, "cold"].append(browser.ask(step.address_in(unseen)))
            if item not in PACKS:
                replies[item, name, "bare beside cold"].append(step.bare())
    return steps, replies


def report(steps: Steps, replies: Replies) -> Iterator[str]:
    yield "| Item | Step | Inputs | Request | ms | Baseline | Ratio | Slowest | kB sent | Unpacked | Queries | Bars |"
    yield "| --- " * 12 + "|"
    for (item, name), step in steps.items():
        for kind, bare_kind in (("open", "bare"), ("save", "bare"), ("cold", "bare beside cold")):
            own = replies[item, name, kind]
            against = replies[(FILM, name, kind) if item in PACKS else (item, name, bare_kind)]
            cost, baseline = (1000 * median(reply.seconds for reply in each) for each in (own, against))
            slowest, largest = 1000 * max(reply.seconds for reply in own), max(own, key=lambda reply: reply.sent)
            holds = cost <= baseline * (TIMES_FILM if item in PACKS else TIMES_BARE) and largest.sent < MOST_BYTES
            yield (
                f"| {item} | {name} | {step.controls} | {kind} | {cost:.0f} | {baseline:.0f} | {cost / baseline:.1f} "
                f"| {slowest:.0f} | {largest.sent / 1000:.0f} | {len(largest.body) / 1000:.0f} "
                f"| {max(reply.queries for reply in own)} | {'held' if holds else MISSED} |"
            )
