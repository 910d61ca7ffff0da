import type { Api } from "../api/client";

/** One place where a node stands. A shared node has its contents at its first place, and only its tag elsewhere. */
export interface Value {
  /** The features that lead here. Unlike a node's position, it outlasts an edit. */
  path: string;
  type: string;
  tag: number | undefined;
  isRepeat: boolean;
  features: { name: string; value: Value }[];
  /** For a list: its elements, and what follows them if it does not end there. */
  list: { elements: Value[]; rest: Value | undefined } | undefined;
}

export interface Layout {
  root: Value;
  /** The path of each tag's contents. */
  homes: Map<number, string>;
  /** The paths of all matrices below the root. */
  foldable: string[];
}

const EMPTY_LIST = "*null*";
const LONGER_LIST = "*ne-list*";

export function layOut({ nodes }: Api["Structure"], showsOpen: boolean): Layout {
  const arrivals = new Map<number, number>();
  for (const { node } of nodes.flatMap((each) => each.arcs)) arrivals.set(node, (arrivals.get(node) ?? 0) + 1);
  const tags = new Map<number, number>();
  const homes = new Map<number, string>();
  const foldable: string[] = [];
  const saysNothing = (position: number) =>
    nodes[position]?.is_open || (nodes[position]?.type === EMPTY_LIST && arrivals.get(position) === 1);

  function valueAt(position: number, path: string): Value {
    const { type = "", arcs = [] } = nodes[position] ?? {};
    const isRepeat = tags.has(position);
    if (!isRepeat && (arrivals.get(position) ?? 0) > 1) {
      tags.set(position, tags.size + 1);
      homes.set(tags.size, path);
    }
    const value: Value = { path, type, tag: tags.get(position), isRepeat, features: [], list: undefined };
    if (isRepeat) return value;
    const isList = Boolean(path) && (type === EMPTY_LIST || type === LONGER_LIST);
    const features = arcs
      .filter((arc) => showsOpen || isList || !saysNothing(arc.node))
      .map((arc) => ({ name: arc.feature, value: valueAt(arc.node, `${path}${arc.feature} `) }));
    if (isList) return { ...value, list: asList(features.map((each) => each.value)) };
    if (path && features.length) foldable.push(path);
    return { ...value, features };
  }
  return { root: valueAt(0, ""), homes, foldable };
}

function asList([first, rest]: Value[]): Value["list"] {
  if (!first) return { elements: [], rest: undefined };
  // A shared tail keeps its tag.
  if (!rest?.list || rest.tag) return { elements: [first], rest };
  return { elements: [first, ...rest.list.elements], rest: rest.list.rest };
}
