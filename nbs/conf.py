"""Sphinx settings for `make docs`. Notebooks show their stored outputs, and MathJax ships with the site."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).with_name("_ext")))

project = html_title = "OpenRegShift"
copyright = "the OpenRegShift developers"
extensions = ["myst_nb", "sphinx-mathjax-offline", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "reader_view"]
root_doc = "contents"
exclude_patterns = ["**/.ipynb_checkpoints"]
html_theme = "furo"
nb_execution_mode = "off"
nb_render_markdown_format = "myst"  # the default has no tables
smartquotes = False  # they would turn --flags into dashes
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
default_role = "literal"  # docstrings quote names as Markdown does
autodoc_typehints = "none"  # the docstrings give the types in words
napoleon_custom_sections = [("Attributes", "params_style")]  # listed as parameters are, under their own heading
napoleon_use_rtype = False  # a result's type and its description share a line
toc_object_entries_show_parents = "hide"  # the sidebar has no room for a class's name before each method
strip_signature_backslash = True  # without it, a name such as outlook_ loses its underscore
html_static_path = ["_static"]
html_css_files = ["notebooks.css"]
