"""An instrument alone on a page in Chromium, joined to its Python object without Jupyter. The benchmark uses this too."""

import json
from contextlib import contextmanager

from browser import CHROMIUM
from playwright.sync_api import sync_playwright

_MOUNT = """async ({ script, state }) => {
  const listeners = [];
  let unsaved = {};
  window.exchanges = Promise.resolve();
  const change = (name, value) => {
    if (JSON.stringify(state[name]) === JSON.stringify(value)) return;
    state[name] = value;
    listeners.filter(([event]) => event === `change:${name}`).forEach(([, listener]) => listener());
  };
  window.exchange = (changes, message) => {
    window.exchanges = window.exchanges.then(async () => {
      const answer = await window.toPython(JSON.stringify([changes, message]));
      for (const [name, value] of Object.entries(JSON.parse(answer))) change(name, value);
    });
    return window.exchanges;
  };
  const model = {
    get: (name) => state[name],
    set: (name, value) => { unsaved[name] = value; change(name, value); },
    save_changes: () => { window.exchange(unsaved, null); unsaved = {}; },
    send: (message) => { window.exchange({}, message); },
    on: (events, listener) => events.split(" ").forEach((event) => listeners.push([event, listener])),
    off: () => {},
  };
  const module = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  await module.default.render({ model, el: document.body, signal: new AbortController().signal });
}"""
_NEXT_FRAME = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


def _state(widget):
    state = {name: value for name, value in widget.get_state().items() if not name.startswith("_")}
    return json.loads(json.dumps(state))


def show(browser, widget, width=1000):
    """A page with the instrument on it. `page.errors` collects what its script throws."""
    page = browser.new_page(viewport={"width": width, "height": 720}, has_touch=True)
    page.errors = []
    page.on("pageerror", lambda error: page.errors.append(error))
    in_the_page = _state(widget)

    def to_python(text):
        changes, message = json.loads(text)
        in_the_page.update(changes)
        widget.set_state(changes)
        if message is not None:
            widget._handle_custom_msg(message, [])
        news = {name: value for name, value in _state(widget).items() if in_the_page.get(name) != value}
        in_the_page.update(news)
        return json.dumps(news)

    page.expose_function("toPython", to_python)
    page.set_content(f"<style>{widget._css}</style><body></body>")
    page.evaluate(_MOUNT, {"script": widget._esm, "state": in_the_page})
    settle(page)
    return page


def settle(page):
    """Wait until Python and the page have each other's changes, and the page has drawn them."""
    page.evaluate(_NEXT_FRAME)
    page.evaluate("window.exchange({}, null)")
    page.evaluate(_NEXT_FRAME)
    assert not page.errors


def drag(page, start, end, steps=8):
    """With the mouse, between two points of the page."""
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=steps)
    page.mouse.up()


def touch_drag(page, start, end, steps=8):
    session = page.context.new_cdp_session(page)
    for step in range(steps + 1):
        x, y = (first + (last - first) * step / steps for first, last in zip(start, end, strict=True))
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def frames_a_second(page, start, end, steps=180):
    """While the pointer is dragged. Chromium delivers one move for each frame that it draws."""
    page.evaluate("""() => {
      window.frameTimes = [];
      const count = (time) => { window.frameTimes.push(time); requestAnimationFrame(count); };
      requestAnimationFrame(count);
    }""")
    drag(page, start, end, steps)
    times = page.evaluate("window.frameTimes")
    return 1000 * (len(times) - 1) / (times[-1] - times[0])
