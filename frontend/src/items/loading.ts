import { type Api, api, call, nullIfAbsent } from "../api/client";
import { type ItemName, isSignKind } from "./kinds";

type Path = { lexicon: string };

/** The item as the user's stack shows it, or null. */
export function loadItem(path: Path, name: ItemName, at?: string): Promise<Api["Item"] | null> {
  const params = { path, query: { kind: name.kind, key: name.key, at } };
  return call(api.GET("/api/v1/lexicons/{lexicon}/item/", { params })).catch(nullIfAbsent);
}

/** The same, for an item that probably does not exist: browsers report every 404 as an error. */
export async function loadUnlikelyItem(path: Path, name: ItemName, at?: string): Promise<Api["Item"] | null> {
  // A sign is searched by its name, without its language.
  const words = isSignKind(name.kind) ? name.key.replace(/ \(\w+\)$/, "") : name.key;
  const query = { kind: name.kind, q: [...words].slice(0, 200).join(""), at };
  const found = await call(api.GET("/api/v1/lexicons/{lexicon}/items/", { params: { path, query } }));
  const isRuledOut = found.count <= found.page_size && !found.results.some((each) => each.key === name.key);
  return isRuledOut ? null : loadItem(path, name, at);
}
