import type { Type } from "./hierarchy";

export const BOX_HEIGHT = 22;
const LETTER_WIDTH = 7.3;
const BOX_PADDING = 12;
const ROW = 28;
const LANE = 10;
const COLUMN_GAP = 26;
const MARGIN = 6;
const SWEEPS = 12;

/** A type, or without one, where a long edge passes through a column. `y` is its middle. */
interface Spot {
  type?: Type;
  x: number;
  y: number;
  width: number;
  before: Spot[];
  after: Spot[];
}

export interface Graph {
  boxes: { type: Type; x: number; y: number; width: number }[];
  edges: { parent: string; child: string; path: string }[];
  width: number;
  height: number;
}

/** Columns from the general to the specific, after Sugiyama: no edge runs behind a box, and few cross. */
export function layOutGraph(family: Type[]): Graph {
  const types = new Map(family.map((type) => [type.name, type]));
  const parentsOf = (type: Type) => type.parents.flatMap((name) => types.get(name) ?? []);
  const depthOf = (type: Type): number => Math.max(0, ...parentsOf(type).map((parent) => depthOf(parent) + 1));
  const columns: Spot[][] = [];
  const add = (depth: number, type?: Type): Spot => {
    const width = type ? type.name.length * LETTER_WIDTH + BOX_PADDING : 0;
    const column = columns[depth] ?? [];
    const spot = { type, x: 0, y: column.length * ROW, width, before: [], after: [] };
    columns[depth] = [...column, spot];
    return spot;
  };
  const spots = new Map(family.map((type) => [type, add(depthOf(type), type)]));
  const routes = family.flatMap((child) =>
    parentsOf(child).map((parent) => {
      const passed = Array.from({ length: depthOf(child) - depthOf(parent) - 1 }, (_, n) => depthOf(parent) + n + 1);
      const route = [spots.get(parent), ...passed.map((depth) => add(depth)), spots.get(child)] as Spot[];
      route.reduce((one, next) => {
        one.after.push(next);
        next.before.push(one);
        return next;
      });
      return { parent: parent.name, child: child.name, route };
    }),
  );

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of columns) settle(column, (spot) => spot.before);
    for (const column of columns.toReversed()) settle(column, (spot) => [...spot.after, ...spot.before]);
  }
  for (const column of columns) settle(column, (spot) => spot.before);

  const all = columns.flat();
  const top = Math.min(...all.map((spot) => spot.y)) - BOX_HEIGHT / 2 - MARGIN;
  const ends = new Map<Spot, number>();
  let x = MARGIN;
  for (const column of columns) {
    const end = x + Math.max(...column.map((spot) => spot.width));
    for (const spot of column) {
      Object.assign(spot, { x, y: spot.y - top });
      ends.set(spot, end);
    }
    x = end + COLUMN_GAP;
  }
  const pathOf = (route: Spot[]) =>
    route.map((spot, index) => {
      const last = route[index - 1];
      if (!last) return `M${spot.x + spot.width} ${spot.y}`;
      const bend = spot.x - COLUMN_GAP / 2;
      return `H${ends.get(last)}C${bend} ${last.y} ${bend} ${spot.y} ${spot.x} ${spot.y}`;
    });
  return {
    boxes: all.flatMap(({ type, x, y, width }) => (type ? [{ type, x, y, width }] : [])),
    edges: routes.map(({ parent, child, route }) => ({ parent, child, path: pathOf(route).join("") })),
    width: x - COLUMN_GAP + MARGIN,
    height: Math.max(...all.map((spot) => spot.y)) + BOX_HEIGHT / 2 + MARGIN,
  };
}

const mean = (numbers: number[]) => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

/** Moves each spot as near to its neighbours' mean as the others in its column allow. */
function settle(column: Spot[], neighbours: (spot: Spot) => Spot[]): void {
  for (const spot of column) if (neighbours(spot).length) spot.y = mean(neighbours(spot).map((each) => each.y));
  column.sort((one, other) => one.y - other.y);
  // Spots that would overlap form a block, which is centred on where they want to be.
  const blocks: { spot: Spot; offset: number }[][] = [];
  const startOf = (block: (typeof blocks)[number]) => mean(block.map(({ spot, offset }) => spot.y - offset));
  let filled = 0;
  for (const spot of column) {
    const height = spot.type ? ROW : LANE;
    let block = [{ spot, offset: filled + height / 2 }];
    filled += height;
    for (let last = blocks.at(-1); last && startOf(last) > startOf(block); last = blocks.at(-1)) {
      block = [...(blocks.pop() ?? []), ...block];
    }
    blocks.push(block);
  }
  for (const block of blocks) {
    const start = startOf(block);
    for (const { spot, offset } of block) spot.y = start + offset;
  }
}
