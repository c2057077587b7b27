from components.workbench import page

page.render("center")
