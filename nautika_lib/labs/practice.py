"""Endless practice at a chapter's problems, with hints and the worked solution."""

import html
import random

import ipywidgets as widgets

from nautika_lib.homework.display import Marking, Message, folded
from nautika_lib.homework.marking import Verdict, mark
from nautika_lib.homework.sets import problem_set
from nautika_lib.labs.lab import Choice, Panel, html_widget, row, text_box
from nautika_lib.tables.page import Pages


class Practice(Panel):
    def __init__(self, chapter: int | str) -> None:
        problems = problem_set(chapter)
        by_title = {f"{number}. {problem.name}": problem for number, problem in enumerate(problems, 1)}
        self.choice = Choice("Practise", by_title).widget()
        self.another = self._button("New numbers", self._another)
        self.check = self._button("Check", self._check)
        self.hint = self._button("Hint", self._hint)
        self.solve = self._button("Show the solution", self._solve)
        self.extracts = html_widget()
        self.answers = widgets.VBox()
        self.hints = html_widget()
        self.result = html_widget()
        self._number = 1
        super().__init__(self._deal())
        parts = (
            row((self.choice, self.another)),
            self.text,
            self.extracts,
            self.answers,
            row((self.check, self.hint, self.solve)),
        )
        self.widget = widgets.VBox((*parts, self.message, self.hints, self.result))
        self.choice.observe(lambda _: self._attempt(self._another), "value")

    def _deal(self) -> Message:
        self.problem = self.choice.value
        self.givens = self.problem.practice_variant(self._number)
        self._solution = self.problem.solution(self.givens)
        asks = self.problem.asks
        lines = [self._solution[ask.key] for ask in asks]
        self.boxes = {line.key: text_box(line.symbol, line.unit.example) for line in lines}
        self.answers.children = [
            row((self.boxes[ask.key], widgets.HTML(html.escape(ask.called(self._solution))))) for ask in asks
        ]
        pages = self.problem.extracts(self.givens)
        self.extracts.value = folded(Pages(pages)) if pages else ""
        self._hints_given: dict[str, int] = {}
        self.hints.value = self.result.value = ""
        return Message(self.problem.text(self.givens))

    def _another(self) -> None:
        self._number = random.randrange(2, 10**9)
        self._show(self._deal())

    def _marking(self) -> Marking:
        return Marking(mark(self.problem, self.givens, {key: box.value for key, box in self.boxes.items()}))

    def _check(self) -> None:
        self.result.value = self._marking()._repr_html_()

    def _hint(self) -> None:
        """For the first line that is not right yet: the way to it, and at the second asking its value."""
        wanting = [each.key for each in self._marking().marks if each.verdict is not Verdict.RIGHT]
        key = next((key for key in wanting if self._hints_given.get(key, 0) < 2), None)
        if key is None:
            self.result.value = "<p>There are no more hints to give.</p>"
            return
        line = self._solution[key]
        self._hints_given[key] = self._hints_given.get(key, 0) + 1
        way = f"{line.meaning}. From: {line.source}" if line.source else line.meaning
        text = way if self._hints_given[key] == 1 else f"{line.symbol} = {line.text}"
        self.hints.value += f"<div><b>{html.escape(line.symbol)}</b>: {html.escape(text)}</div>"

    def _solve(self) -> None:
        self.result.value = self._solution._repr_html_()
