"""Asking several sources at once, each within its own time."""

import asyncio
import logging
from collections.abc import Coroutine, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing
from typing import Any

from catalog.models import CopySource
from catalog.models.sources import SRU
from catalog.sources import diagnostics
from catalog.sources.query import Clause
from catalog.sources.reply import Reply
from profiles.messages import Message, Problem

logger = logging.getLogger(__name__)


def replies(sources: Sequence[CopySource], clauses: list[Clause], first: int = 1) -> Iterator[tuple[CopySource, Reply]]:
    """Each reply as it arrives, with the records from position `first`."""
    pool = ThreadPoolExecutor(max(len(sources), 1))
    asked = {pool.submit(_reply, source, clauses, first): source for source in sources}
    pool.shutdown(wait=False)
    for future in as_completed(asked):
        yield asked[future], future.result()


def _reply(source: CopySource, clauses: list[Clause], first: int) -> Reply:
    if not source.indexes.get(clauses[0].kind):
        return Reply(troubles=[Message("Its settings name no index for this kind of search.")])
    try:
        search = _search(source, [clause for clause in clauses if source.indexes.get(clause.kind)], first)
        # Cancelling is what bounds the total time, however slowly the bytes come.
        # asyncio.run would go on to wait for a name lookup, which cannot be cancelled.
        with closing(asyncio.new_event_loop()) as loop:
            try:
                reply = loop.run_until_complete(asyncio.wait_for(search, source.seconds))
            finally:
                loop.run_until_complete(loop.shutdown_asyncgens())
        if reply.total >= first and not reply.records and not reply.troubles:
            reply.note(Message("It found records but sent none."))
        return reply
    except TimeoutError:
        trouble = Message("It did not answer within %(seconds)s s.", seconds=f"{source.seconds:g}")
    except Problem as problem:
        trouble = problem.message
    except Exception:
        # One source must not cost the others their results.
        logger.exception("Searching %s failed", source.location)
        trouble = diagnostics.UNEXPLAINED
    return Reply(troubles=[trouble])


def _search(source: CopySource, clauses: list[Clause], first: int) -> Coroutine[Any, Any, Reply]:
    # The clients' libraries are slow to import, and most commands never search.
    if source.protocol == SRU:
        from catalog.sources import sru

        return sru.search(source, clauses, first)
    from catalog.sources import z3950

    return z3950.search(source, clauses, first)
