"""A user without a mouse: no click, and no focus given by a script."""

# Whether the focus is on the element, and if not, which key leads towards it.
_NEXT_KEY = """target => target === document.activeElement ? null
    : target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab"
"""
_MOST_STOPS = 40


class Keyboard:
    def __init__(self, tab):
        self._tab = tab
        self._page = tab.page

    def press(self, *keys):
        for key in keys:
            self._page.keyboard.press(key)

    def type(self, text):
        self._page.keyboard.type(text)

    def paste(self, text):
        self._page.keyboard.insert_text(text)

    def reach(self, locator):
        """Tabs to it. The focus must not have been lost on the way here, nor the way be long."""
        target = locator.element_handle()
        target.wait_for_element_state("enabled")
        assert self._page.evaluate("document.activeElement !== document.body"), f"No focus on the way to {locator}."
        for _ in range(_MOST_STOPS):
            if not (key := target.evaluate(_NEXT_KEY)):
                return
            self.press(key)
        raise AssertionError(f"{_MOST_STOPS} presses of Tab do not reach {locator}.")

    def use(self, locator, key="Enter"):
        self.reach(locator)
        self.press(key)

    def push(self, name):
        self.use(self._tab.button(name))

    def follow(self, name):
        self.use(self._page.get_by_role("link", name=name, exact=True).first)
