/** When the focused control is removed or disabled, the focus goes to what held it, and not back to the page's top. */
export function keepFocus(root: HTMLElement): void {
  let path: HTMLElement[] = [];
  root.addEventListener("focusin", (event) => {
    path = event.composedPath().filter((each) => each instanceof HTMLElement);
  });
  addEventListener("pointerdown", () => {
    if (document.activeElement === document.body) path = [];
  });
  const isUsable = (element: HTMLElement) => element.isConnected && !element.matches(":disabled");
  new MutationObserver(() => {
    const [focused] = path;
    const isElsewhere = document.activeElement !== document.body && document.activeElement !== focused;
    if (!focused || isUsable(focused) || isElsewhere) return;
    const holder =
      path.find((each) => isUsable(each) && each.matches("form, li, section, dialog")) ?? root.querySelector("main");
    if (!holder) return;
    holder.tabIndex = -1;
    holder.focus({ preventScroll: true });
  }).observe(root, { subtree: true, childList: true, attributeFilter: ["disabled"] });
}
