import re


def test_the_manuals_examples_run(project, capsys):
    page = (project / "docs/python.md").read_text(encoding="utf-8")
    names = {}
    for example in re.findall(r"(?ms)^```python\n(.*?)^```", page):
        exec(example, names)

    assert "strongest" in capsys.readouterr().out
    documented = re.findall(r"(?m)^\| `(\w+)` \| [UK1](?: × \w)? \|", page)
    assert documented == list(names["observation"])
