from boundwalk.components.workbench import page
from boundwalk.components.workbench.views import bound_ladder, explore

page.render("design", {"Bounds": bound_ladder.render, "Explore": explore.render})
