from components.workbench import bound_ladder, explore, page

page.render("design", {"Bounds": bound_ladder.render, "Explore": explore.render})
