from components.workbench import page

page.render("assignment")
