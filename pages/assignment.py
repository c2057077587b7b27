from boundwalk.components.workbench import page

page.render("assignment")
