"""The docs' examples and links, and the direction of imports."""

import ast
import doctest
import re

import nautika_lib as nt

LAYERS = (
    {"errors", "version"},
    {"notation", "files", "course", "calculator"},
    {"worksheet", "spherical", "spreadsheet"},
    {"almanac", "celestial", "reduction", "terrestrial", "weather"},
    {"tables"},
    {"figures"},
    {"homework"},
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


def test_imports_point_one_way(root):
    level = {name: number for number, names in enumerate(LAYERS) for name in names}
    for path in (root / "nautika_lib").rglob("*.py"):
        own = level[path.relative_to(root / "nautika_lib").parts[0].removesuffix(".py")]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for package, *rest in ((prefix + alias.name).split(".") for alias in node.names):
                    assert package != "nautika_lib" or level[rest[0]] <= own, (path, rest)
                    assert package not in ("matplotlib", "ipywidgets") or own >= level["figures"], path
