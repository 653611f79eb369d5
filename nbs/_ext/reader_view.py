"""A Sphinx extension that shows each notebook as a reader wants it. The files themselves are not changed."""

import ast
import re
from pathlib import Path

import nbformat

DIRECTIVE = re.compile(r"^#\|.*\n?", re.MULTILINE)
LONG_DOCSTRING = re.compile(r'"""(.+)\n(?:(?!""")[\s\S])*?\n *-{4,}\n[\s\S]*?"""')  # one with a section
CHECK = re.compile(r"\bassert|ExceptionExpected|^@given", re.MULTILINE)
SHOWN_WHOLE = ("learn/", "guides/", "tests/", "index", "reference")  # there the checks are part of the text
OUTPUTS_ONLY = ("guides/results", "guides/tables", "paper/replication")  # their code only reads tables
STORED_AS = {"paper/batch": "batches/dev"}  # it is stored once for each batch, and its page shows the default
FULL_RUN = "The outputs on this page are those of the full run, as stored in `outputs/`."
MINIATURE = (
    "The outputs on this page are from a small test run. For the full run, see [Results](../guides/results.ipynb)."
)


def _only_imports(source):
    return all(isinstance(node, ast.Import | ast.ImportFrom) for node in ast.parse(source).body)


def _fold(cell, prompt):
    cell.metadata.tags = ["hide-cell"]
    cell.metadata.mystnb = {"code_prompt_show": f"Show the {prompt}", "code_prompt_hide": f"Hide the {prompt}"}


def _tidy(cells, shown_whole):
    "Drop nbdev's directives, cut long docstrings short, and fold away imports and the cells that only test."
    exports = any(cell.source.startswith("#| export") for cell in cells)
    for cell in cells:
        if cell.cell_type == "code":
            exported = cell.source.startswith("#| export")
            cell.source = DIRECTIVE.sub("", cell.source).strip()
            if exported:
                cell.source = LONG_DOCSTRING.sub(r'"""\1 See the reference."""', cell.source)
            if not shown_whole and _only_imports(cell.source):
                _fold(cell, "imports")
                cell.source = (
                    cell.source if exported or not exports else ""
                )  # what only the examples import is left out
            elif not shown_whole and not exported and not cell.outputs and CHECK.search(cell.source):
                _fold(cell, "test")
    return [cell for cell in cells if cell.source]


def _show_full_run(notebook, outputs, name):
    "Take the outputs of a study's full run, if one with the same cells is stored. Say whether there was one."
    for path in outputs.glob(f"**/notebooks/{name}.ipynb"):
        executed = {cell.source: cell for cell in nbformat.read(path, 4).cells}
        code = [cell for cell in notebook.cells if cell.cell_type == "code"]
        if "demo" not in path.relative_to(outputs).parts and all(cell.source in executed for cell in code):
            for cell in code:
                outputs_of_cell = executed[cell.source].outputs
                cell.outputs = [output for output in outputs_of_cell if output.get("name") != "stderr"]  # progress
            return True
    return False


def rewrite(app, docname, source):
    if Path(app.env.doc2path(docname)).suffix != ".ipynb":
        return
    notebook = nbformat.reads(source[0], 4)
    if any("parameters" in cell.metadata.get("tags", []) for cell in notebook.cells):
        app.env.note_reread()  # a new full run changes the page, though not its source
        stored_name = STORED_AS.get(docname, Path(docname).name)
        full = _show_full_run(notebook, Path(app.srcdir).parent / "outputs", stored_name)
        note = f"\n\n```{{note}}\n{FULL_RUN if full else MINIATURE}\n```\n"
        title, _, rest = notebook.cells[0].source.partition("\n")
        notebook.cells[0].source = title + note + rest
    notebook.cells = _tidy(notebook.cells, docname.startswith(SHOWN_WHOLE))
    if docname in OUTPUTS_ONLY:
        for cell in notebook.cells:
            cell.metadata.tags = ["remove-input"] if cell.cell_type == "code" else []
    source[0] = nbformat.writes(notebook)


def setup(app):
    app.connect("source-read", rewrite)
    return {"parallel_read_safe": True}
