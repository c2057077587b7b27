from components.workbench import page
from components.workbench.views import bound_ladder, explore

page.render("design", {"Bounds": bound_ladder.render, "Explore": explore.render})
