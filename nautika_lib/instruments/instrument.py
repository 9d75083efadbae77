"""What the instruments share: their script, and the picture that stands for them where no script runs."""

import re
from importlib.resources import files
from typing import Any

import anywidget

from nautika_lib.figures.canvas import WIDGET_VIEW, Picture

_LOCAL_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.M)


def _text_of(name: str) -> str:
    return (files("nautika_lib.instruments") / name).read_text(encoding="utf-8")


def script(name: str) -> str:
    """A module with those that it imports put before it, since a widget is sent to the browser as one text."""
    texts: dict[str, str] = {}

    def add(module: str) -> None:
        text = _text_of(module)
        for imported in _LOCAL_IMPORT.findall(text):
            add(imported)
        texts.setdefault(module, _LOCAL_IMPORT.sub("", text))

    add(name)
    return "\n".join(texts.values())


def style(*names: str) -> str:
    return "\n".join(_text_of(name) for name in ("common.css", *names))


class Instrument(anywidget.AnyWidget):
    def picture(self) -> Picture:
        """The instrument as it stands, for GitHub, paper and a notebook that has not been run."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = self.picture()._repr_mimebundle_()
        data[WIDGET_VIEW] = {"version_major": 2, "version_minor": 1, "model_id": self.model_id}
        return data, metadata
