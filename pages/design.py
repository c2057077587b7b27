from boundwalk.components.workbench import page

page.render("design")
