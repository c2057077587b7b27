"""Drives the editor with the mouse and the keyboard, as a user does."""

from playwright.sync_api import expect


class Drawing:
    def __init__(self, app):
        self.app, self.page = app, app.page
        self.mouse, self.keyboard = app.page.mouse, app.page.keyboard
        self.root = app.page.locator(".bw-editor")
        self.board = self.root.locator(".bw-surface")
        self.strip = self.root.locator(".bw-inspector")
        self.table = self.root.locator(".bw-cells")
        self.picture = self.root.locator(".bw-board .bw-unseen")
        self.footer = self.root.locator(".bw-footer")
        self.notice = self.root.get_by_role("alert")

    def open(self):
        self.app.sidebar.locator(".st-key-sources button:visible").nth(1).click()
        return self.wait()

    def wait(self):
        expect(self.root).to_be_visible(timeout=60_000)
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        return self

    def click(self, name, within=None):
        (within or self.root).get_by_role("button", name=name, exact=True).click()

    def field(self, label):
        return self.table.get_by_label(label, exact=True)

    def enter(self, text):
        """Types into whatever is selected or has the focus."""
        self.keyboard.type(text)
        self.keyboard.press("Enter")

    def fill(self, label, text):
        self.field(label).fill(text)
        self.keyboard.press("Enter")

    def point(self, place):
        """The window's pixel for a vertex's name, an edge's index, or shares (x, y) of the canvas."""
        box = self.board.bounding_box()
        if isinstance(place, tuple):
            return box["x"] + place[0] * box["width"], box["y"] + place[1] * box["height"]
        point = self.root.evaluate(
            """({ widget }, place) => {
              const { network } = widget.body.canvas;
              const { nodes, edges } = network.body;
              const vertex = widget.draft.vertices.findIndex(({ name }) => name === place);
              return network.canvasToDOM(vertex < 0 ? edges[place].edgeType.getPoint(0.5) : nodes[vertex]);
            }""",
            place,
        )
        return box["x"] + point["x"], box["y"] + point["y"]

    def tap(self, place, times=1):
        self.mouse.click(*self.point(place), click_count=times)

    def drag(self, start, end):
        target = self.point(end)
        self.mouse.move(*self.point(start))
        self.mouse.down()
        self.mouse.move(*target, steps=3)
        self.mouse.up()

    def draw_path(self):
        """Draws A –2– B –3– C from nothing."""
        self.click("Start from nothing")
        self.tap((0.2, 0.6))
        for start, end, weight in (("A", (0.5, 0.35), "2"), ("B", (0.8, 0.6), "3")):
            self.drag(start, end)
            self.enter(weight)

    def shows(self, vertices, edges):
        expect(self.picture).to_have_text(f"Vertices: {vertices}. Edges: {edges}.")
