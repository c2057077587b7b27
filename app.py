"""The home page. Streamlit finds the other pages in `pages/`."""

from boundwalk.components.workbench.views import home

home.render()
