"""Sphinx settings for `make docs`. Notebooks show their stored outputs, and MathJax ships with the site."""

project = html_title = "OpenRegShift"
copyright = "the OpenRegShift developers"
extensions = ["myst_nb", "sphinx-mathjax-offline"]
root_doc = "contents"
exclude_patterns = ["**/.ipynb_checkpoints"]
html_theme = "furo"
nb_execution_mode = "off"
nb_render_markdown_format = "myst"  # the default has no tables
smartquotes = False  # they would turn --flags into dashes
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
html_static_path = ["_static"]
html_css_files = ["notebooks.css"]
