from boundwalk.components.workbench import page
from boundwalk.components.workbench.views import how_many

page.render("center", {"How many?": how_many.render})
