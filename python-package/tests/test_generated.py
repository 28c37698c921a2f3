"""The generated functions match the bridge, and their examples run."""

import ast
import doctest
import inspect
from pathlib import Path

import pytest
from examples import to_python
from generate import catalogue, sources, write

import recency

OPERATIONS = catalogue()
PUBLIC = [name for name, operation in OPERATIONS.items() if not operation["internal"][0]]


def generated_code(package):
    """The syntax trees, so that another version of the formatter changes nothing."""
    paths = [package / "_parameters.py", *(package / "_api").glob("*.py")]
    return {path.name: ast.dump(ast.parse(path.read_text(encoding="utf-8"))) for path in paths}


def test_generated_files_are_current(tmp_path):
    write(sources(OPERATIONS), tmp_path)
    committed = generated_code(Path(recency.__file__).parent)
    assert committed == generated_code(tmp_path), "Run tools/generate."


@pytest.mark.parametrize("name", PUBLIC)
def test_signature_has_the_arguments_and_defaults_of_the_bridge(name):
    def default_of(parameter):
        if parameter.default is parameter.empty:
            return "required"
        single = not isinstance(parameter.default, tuple)
        return [parameter.default] if single else list(parameter.default)

    signature = inspect.signature(getattr(recency, name))
    assert [(p.name.rstrip("_"), default_of(p)) for p in signature.parameters.values()] == [
        (key, "required" if described["required"][0] else described.get("default", [None]))
        for key, described in OPERATIONS[name]["parameters"].items()
    ]
    assert name in recency.__all__


# An example cannot bring a file to read, so theirs are in docs/.
@pytest.mark.parametrize(
    "name", [name for name in PUBLIC if not name.startswith(("cephia_", "read_survey"))]
)
def test_example_runs_and_its_results_print(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_examples(inspect.getdoc(getattr(recency, name)))
    assert any(f"recency.{name}(" in example.source for example in examples)
    variables = {}
    for example in examples:
        exec(compile(example.source, name, "single"), variables)


def test_examples_are_translated():
    shared = 'x = f(c(1, 2), columns = c(hiv = "c(TRUE)"),\n  mse = FALSE)\nprint(x)'
    assert to_python(shared, ["f"]) == [
        "x = recency.f([1, 2], columns={'hiv': 'c(TRUE)'}, mse=False)",
        "print(x)",
    ]
