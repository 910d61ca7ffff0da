"""What a user does in a tab, in the words that the tests use."""

import re
import time
from urllib.parse import urlencode

from axe_playwright_python.base import AXE_SCRIPT, AxeResults
from playwright.sync_api import expect

from tests.servers import eventually

PASSWORD = "tiny lexical giraffe"
FATHER = "She avoids her old father."
FOOD = "He avoids fatty food."
# The rest of axe's results is large, and slow to bring over.
_VIOLATIONS = "async options => ({violations: (await axe.run(options)).violations})"
_QUIET_SECONDS = 0.2


class Tab:
    def __init__(self, page, url, lexicon, screenshots):
        self.page = page
        self.lexicon = lexicon
        self.faults = []
        self.url = url
        self._screenshots = screenshots
        self._unanswered = set()
        self._last_answer = 0
        self._listeners = {
            "pageerror": lambda error: self.faults.append(f"Script error: {error}"),
            "dialog": lambda dialog: (self.faults.append(f"Script ran: {dialog.message}"), dialog.dismiss()),
            "request": self._asked,
            "requestfinished": self._answered,
            "requestfailed": self._answered,
            "response": lambda response: response.status < 500 or self.faults.append(f"Failed: {response.url}"),
            # What the last document asked for will never be answered.
            "domcontentloaded": lambda _: self._unanswered.clear(),
        }
        for event, listener in self._listeners.items():
            page.on(event, listener)

    def _asked(self, request):
        self._unanswered.add(request)
        if not request.url.startswith(self.url):
            self.faults.append(f"Loads {request.url}")

    def _answered(self, request):
        self._unanswered.discard(request)
        self._last_answer = time.monotonic()

    def _is_settled(self):
        self.page.wait_for_timeout(20)  # Events arrive only during a call.
        return not self._unanswered and time.monotonic() - self._last_answer > _QUIET_SECONDS

    def leave(self):
        """Stops the page's polling, and frees it for another test."""
        for other in self.page.context.pages[1:]:
            other.close()
        self.page.goto("about:blank")
        for event, listener in self._listeners.items():
            self.page.remove_listener(event, listener)

    def another(self):
        """A second tab of the same browser."""
        other = Tab(self.page.context.new_page(), self.url, self.lexicon, self._screenshots)
        other.faults = self.faults
        return other

    def go(self, path="", **query):
        self.page.goto(f"/l/{self.lexicon}{path}?{urlencode(query)}")
        return self

    def button(self, name):
        scope = self.page.get_by_role("dialog") if self.page.get_by_role("dialog").count() else self.page
        return scope.get_by_role("button", name=name, exact=True)

    def press(self, *names):
        for name in names:
            self.button(name).click()

    def follow(self, name):
        self.page.get_by_role("link", name=name).first.click()

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible()

    def word(self, form):
        exactly = self.page.locator(".form", has_text=re.compile(f"^{re.escape(form)}$"))
        return self.page.locator(".word").filter(has=exactly).first

    def sees_word(self, form, *texts):
        for text in texts:
            expect(self.word(form)).to_contain_text(text)

    def try_sentence(self, text):
        self.field("Sentence").fill(text)
        self.page.keyboard.press("Enter")

    @property
    def editor(self):
        return self.page.locator(".cm-content")

    def text(self):
        return "\n".join(self.editor.locator(".cm-line").all_text_contents())

    def write(self, text):
        self.editor.focus()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(text)

    def replace(self, old, new):
        expect(self.editor).to_contain_text(old)
        self.write(self.text().replace(old, new))

    def save(self, to=None, message=None):
        if to:
            self.field("Save to").select_option(to)
        if message:
            self.field("Message for the history").fill(message)
        self.press("Save")
        expect(self.page.locator(".item .unsaved")).to_have_count(0)

    def upload(self, name, text):
        self.field("File").set_input_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})

    def audit(self, name):
        """No accessibility violation and no sideways scrolling, in light and in dark."""
        eventually(self._is_settled, "the page to settle", pause=0)
        if not self.page.evaluate("'axe' in window"):
            self.page.evaluate(AXE_SCRIPT)
        for scheme in ("light", "dark"):
            self.page.emulate_media(color_scheme=scheme)
            if self._screenshots:
                self.page.screenshot(path=self._screenshots / f"{name}-{scheme}.png")
            # Only colours differ in the dark.
            only = {"runOnly": ["color-contrast", "link-in-text-block"]} if scheme == "dark" else {}
            results = AxeResults(self.page.evaluate(_VIOLATIONS, {"resultTypes": ["violations"], **only}))
            assert results.violations_count == 0, f"{name}, {scheme}:\n{results.generate_report()}"
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
        self.page.emulate_media(color_scheme="light")
