import { useMemo, useState } from "preact/hooks";

// Each value is kept twice: per tab, so that two tabs never lose each other's text, and per browser,
// so that it outlives the tab.
function stores(): Storage[] {
  try {
    return [sessionStorage, localStorage];
  } catch {
    return [];
  }
}

export function readStored<T>(key: string): T | null {
  const json = stores().reduce<string | null>((found, store) => found ?? store.getItem(key), null);
  try {
    return JSON.parse(json ?? "null");
  } catch {
    return null;
  }
}

export function writeStored(key: string, value: unknown): void {
  const [tab, browser] = stores();
  if (!tab || !browser) return;
  if (value === null) {
    const own = tab.getItem(key);
    if (own === null || own === browser.getItem(key)) browser.removeItem(key);
    tab.removeItem(key);
    return;
  }
  for (const store of [tab, browser]) {
    try {
      store.setItem(key, JSON.stringify(value));
    } catch {
      // The store is full. The text is still on the page, and the other store may have room.
    }
  }
}

export function storedKeys(prefix: string): string[] {
  return [...new Set(stores().flatMap(Object.keys))].filter((key) => key.startsWith(prefix)).sort();
}

/** State that survives a reload. */
export function useStored<T>(key: string): [T | null, (value: T | null) => void] {
  const first = useMemo(() => ({ value: readStored<T>(key) }), [key]);
  const [latest, setLatest] = useState<{ after: typeof first; value: T | null }>();
  const set = (value: T | null) => {
    writeStored(key, value);
    setLatest({ after: first, value });
  };
  return [(latest?.after === first ? latest : first).value, set];
}
