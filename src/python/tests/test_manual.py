import re


def run_examples(page):
    names = {}
    for example in re.findall(r"(?ms)^```python\n(.*?)^```", page):
        exec(example, names)
    return names


def test_the_released_manuals_examples_run(project, capsys):
    run_examples((project / "src/test/resources/released/python.md").read_text(encoding="utf-8"))

    assert "strongest" in capsys.readouterr().out


def test_the_manuals_examples_run(project, capsys):
    page = (project / "docs/python.md").read_text(encoding="utf-8")
    names = run_examples(page)

    assert "strongest" in capsys.readouterr().out
    documented = re.findall(r"(?m)^\| `(\w+)` \| [UK1](?: × \w)? \|", page)
    assert documented == list(names["observation"])
