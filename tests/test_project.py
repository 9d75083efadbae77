"""The docs' examples and links, and the direction of imports."""

import ast
import doctest
import re
from graphlib import TopologicalSorter

import nautika_lib as nt

LAYERS = (
    {"errors", "version"},
    {"notation", "files", "course", "calculator"},
    {"worksheet", "spherical", "spreadsheet"},
    {"terrestrial"},
    {"weather"},
    {"almanac"},
    {"reduction"},
    {"celestial"},
    {"tables"},
    {"figures"},
    {"homework"},
    {"instruments"},
    {"labs", "classroom"},
    {"cli", "commands", "launch", "__init__", "__main__"},
)


def test_the_library_pages_examples_run_and_cover_the_public_names(root):
    page = root / "docs" / "library.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert tried and not failed
    assert [name for name in nt.__all__ if name not in page.read_text(encoding="utf-8")] == []


def test_the_docs_links_resolve(root):
    for page in (root / "README.md", *root.glob("docs/*.md")):
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def modules(root):
    """The syntax tree of each module of the library, by its full name."""
    found = {}
    for path in (root / "nautika_lib").rglob("*.py"):
        name = ".".join(path.relative_to(root).with_suffix("").parts)
        found[name] = ast.parse(path.read_text(encoding="utf-8"))
    return found


def imported(tree):
    """The full name of all that is imported, in a function or under TYPE_CHECKING too."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "a relative import would escape these tests"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_point_one_way(root):
    level = {name: number for number, names in enumerate(LAYERS) for name in names}
    for module, tree in modules(root).items():
        own = level[module.split(".")[1]]
        for name in imported(tree):
            package, *rest = name.split(".")
            assert package != "nautika_lib" or level[rest[0]] <= own, (module, name)
            assert package not in ("matplotlib", "ipywidgets") or own >= level["figures"], module


def test_no_modules_import_each_other_in_a_circle(root):
    trees = modules(root)
    needs = {}
    for module, tree in trees.items():
        needs[module] = set()
        for name in imported(tree):
            owner = name.rpartition(".")[0]
            candidates = [name, f"{name}.__init__", owner, f"{owner}.__init__"]
            needs[module].update([each for each in candidates if each in trees][:1])
    assert "nautika_lib.tables.layout" in needs["nautika_lib.tables.declaration"]
    # This raises CycleError, which names the circle.
    assert len(list(TopologicalSorter(needs).static_order())) == len(trees)


def test_what_the_marker_replays_caches_only_with_the_sound_calculator(root):
    """Any other cache could keep a value that the marker's faulty calculator gave."""
    replayed = ("spherical", "almanac", "celestial", "reduction", "terrestrial", "weather", "tables", "homework.sets")
    prefixes = tuple(f"nautika_lib.{name}" for name in (*replayed, "homework.situations", "homework.short_tables"))
    caches = {"functools", "functools.cache", "functools.lru_cache", "functools.cached_property"}
    checked = {module: tree for module, tree in modules(root).items() if module.startswith(prefixes)}
    assert len(checked) > 80
    found = {(module, name) for module, tree in checked.items() for name in imported(tree) if name in caches}
    # The ephemeris keeps the Earth's place for a moment, which is safe while the orbits use no calculator.
    assert found <= {("nautika_lib.almanac.ephemeris", "functools.cached_property")}
    assert not any("spherical" in name for name in imported(checked["nautika_lib.almanac.orbits"]))
