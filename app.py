"""The home page. Streamlit finds the other pages in `pages/`."""

from components.workbench import home

home.render()
