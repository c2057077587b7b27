"""The page that all problems share. Only this package and `pages/` import Streamlit."""
