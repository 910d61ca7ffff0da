import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const CONTROLS = "a, button";

/** Makes a drawing with many links and buttons one stop for Tab. Up, Down, Home and End move inside it. */
export function useArrowKeys(container: RefObject<Element | null>) {
  const current = useRef<Element | null>(null);
  const controls = () => [...(container.current?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
  const mark = () => {
    const all = controls();
    const chosen = all.find((each) => each.hasAttribute("aria-current"));
    const stop = all.find((each) => each === current.current) ?? chosen ?? all[0];
    for (const each of all) each.tabIndex = each === stop ? 0 : -1;
  };
  useLayoutEffect(mark);
  return {
    onFocusIn(event: FocusEvent) {
      current.current = event.target as Element;
      mark();
    },
    onKeyDown(event: KeyboardEvent) {
      const all = controls();
      const index = all.indexOf(event.target as HTMLElement);
      const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: all.length - 1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      all[next]?.focus();
    },
  };
}
