"""Messages for people, kept untranslated until the layer that shows them picks a language."""

from collections.abc import Callable


class Message:
    """An English template with `%(name)s` slots. The template is also its key in the translations."""

    def __init__(self, template: str, /, **params: object) -> None:
        self.template = template
        self.params = params

    def render(self, translate: Callable[[str], str], language: str = "en") -> str:
        """`language` is for a parameter that is a profile's own text."""

        def said(value: object) -> object:
            if isinstance(value, Message):
                return value.render(translate, language)
            return value.say(language) if hasattr(value, "say") else value

        return translate(self.template) % {name: said(value) for name, value in self.params.items()}

    def __str__(self) -> str:
        return self.render(str)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"


class Problem(Exception):
    """Bad input. The message names the cause and the place."""

    def __init__(self, message: Message) -> None:
        super().__init__(str(message))
        self.message = message
