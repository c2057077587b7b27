"""The page that all three problems share. Only this package and `pages/` import Streamlit."""
