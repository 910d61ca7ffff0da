import { useEffect, useState } from "preact/hooks";

export type Query = Record<string, string | number | null | undefined>;

const NAVIGATED_EVENT = "lexwright:navigated";

/** An address from its parts, each escaped. Null and undefined leave a parameter out. */
export function address(segments: (string | number)[], query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]]));
  const search = new URLSearchParams(pairs).toString();
  return `/${segments.map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

export function navigate(to: string, { replace = false } = {}): void {
  const isNewPage = new URL(to, location.href).pathname !== location.pathname;
  history[replace ? "replaceState" : "pushState"](null, "", to);
  dispatchEvent(new Event(NAVIGATED_EVENT));
  if (isNewPage) scrollTo(0, 0);
}

export function segments(): string[] {
  try {
    return location.pathname.split("/").filter(Boolean).map(decodeURIComponent);
  } catch {
    return [location.pathname];
  }
}

export function param(name: string): string | undefined {
  return new URLSearchParams(location.search).get(name) ?? undefined;
}

export function numberParam(name: string): number | undefined {
  const value = Number(param(name));
  return Number.isInteger(value) && value > 0 ? value : undefined;
}

/** The present address with some parameters changed. */
export function withParams(changes: Query): string {
  return address(segments(), { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes });
}

export function setParams(changes: Query): void {
  navigate(withParams(changes), { replace: true });
}

function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  const isPlainClick = event.button === 0 && !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
  if (!link || !isPlainClick || link.origin !== location.origin || link.hash || link.pathname.startsWith("/api/"))
    return;
  event.preventDefault();
  const isNewPage = link.pathname !== location.pathname;
  navigate(link.href);
  // As after a page load, the keyboard starts at the new content.
  if (isNewPage) document.querySelector("main")?.focus({ preventScroll: true });
}

/** Renders again on every change of address. Used once, at the top. */
export function useRouter(): void {
  const [, setAddress] = useState(location.href);
  useEffect(() => {
    const update = () => setAddress(location.href);
    update();
    addEventListener("popstate", update);
    addEventListener(NAVIGATED_EVENT, update);
    addEventListener("click", followLink);
    return () => {
      removeEventListener("popstate", update);
      removeEventListener(NAVIGATED_EVENT, update);
      removeEventListener("click", followLink);
    };
  }, []);
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Lexwright`;
  }, [title]);
}
