"""A widget lives for as long as Streamlit shows its component, however the updates are timed."""

from playwright.sync_api import expect

from tests.browser.drawing import Drawing

# Streamlit loads a component's script from a Blob. This wraps ours, to decide when a call ends.
HOLD_CALLS = """
window.heldCalls = [];
window.cleanUps = 0;
const wrapper = `
  export default async function (component) {
    const cleanUp = bootstrap(component);
    if (component.data.widget !== "editor") return cleanUp;
    if (window.holding) await new Promise((release) => heldCalls.push(release));
    return () => cleanUp().then(() => cleanUps++);
  }`;
window.Blob = class extends Blob {
  constructor(parts, options) {
    if (String(parts?.[0]).includes("st-bidi-boundwalk"))
      parts = [wrapper, parts[0].replace("export default function", "function bootstrap")];
    super(parts, options);
  }
};
"""


def test_a_widget_outlives_an_overtaken_update_and_ends_with_its_view(app):
    page = app.page
    page.add_init_script(HOLD_CALLS)
    drawing = Drawing(app.open("design")).open()
    app.settle()
    editor = drawing.root.element_handle()

    page.evaluate("window.holding = true")
    for held, weight in enumerate(("7", "8"), start=1):
        drawing.table.locator("input").first.fill(weight)
        drawing.keyboard.press("Enter")
        page.wait_for_function("held => heldCalls.length >= held", arg=held)
    page.evaluate("window.holding = false; cleanUps = 0; for (const release of heldCalls) release()")
    page.wait_for_function("cleanUps > 0")
    assert editor.evaluate("editor => editor.isConnected")

    drawing.click("Solve")
    expect(app.result).to_be_visible()
    page.wait_for_function("editor => editor.widget.listeners.signal.aborted", arg=editor)
