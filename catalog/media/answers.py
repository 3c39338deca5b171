"""A video file's properties, as answers. The profile says where each goes; what was typed is never replaced."""

from collections.abc import Iterator

from catalog.media.probe import MediaFacts
from profiles.answers.editing import Editor
from profiles.engine.destinations import offer


def propose(editor: Editor, facts: MediaFacts) -> Iterator[str]:
    """Fill in what is still blank, and give the path of each answer filled."""
    profile = editor.profile
    for name, target in profile.from_file.items():
        found = facts.size.replace(".", profile.grammar.decimal_mark) if name == "size" else getattr(facts, name)
        if offer(editor, target, [str(value) for value in (found if isinstance(found, list) else [found]) if value]):
            yield target.into
