import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Api } from "../api/client";
import { type Drawn, layOut } from "./treeLayout";

const SMALLEST_SCALE = 0.8;

interface Props {
  tree: Drawn & { words?: Api["Word"][] };
  label: string;
  /** The word that the rule or condition ran on. */
  current: number;
  matches: Api["Match"][];
  onChoose: (word: number) => void;
}

export function TreeDrawing({ tree, label, current, matches, onChoose }: Props) {
  const { placed, width, height, wordsY } = useMemo(() => layOut(tree), [tree]);
  const frame = useRef<HTMLElement>(null);
  const names = new Map(matches.map((match) => [match.node, match.name?.toLowerCase()]));
  const covered = new Set<number>();
  for (const { node } of placed) {
    if (names.has(node.id) || (node.father !== null && covered.has(node.father))) covered.add(node.id);
  }
  const focusX = placed.find(({ node }) => node.is_leaf && node.word === current)?.x ?? 0;

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const x = (focusX / width) * element.scrollWidth;
    if (x < element.scrollLeft + 40 || x > element.scrollLeft + element.clientWidth - 40) {
      element.scrollLeft = x - element.clientWidth / 2;
    }
  }, [focusX, width]);

  return (
    <section class="tree" ref={frame} tabIndex={0} aria-label={label}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: `${width}px`, minWidth: `${width * SMALLEST_SCALE}px` }}
        role="img"
        aria-label={`The tree of: ${tree.text}`}
      >
        {placed.map(
          ({ node, x, y, father }) =>
            father && (
              <path
                key={`line ${node.id}`}
                class={`branch ${father.node.word === node.word ? "head" : ""} ${covered.has(father.node.id) ? "lit" : ""}`}
                d={`M${father.x} ${father.y + (father.father ? 19 : 9)}L${x} ${y - 12}`}
              />
            ),
        )}
        {placed.map(({ node, x, y, father }) => {
          const row = tree.rows[node.word - 1];
          const features = tree.words?.[node.word - 1]?.features ?? [];
          const isCurrent = node.is_leaf && node.word === current;
          const hasRole = father !== undefined && father.node.word !== node.word;
          const category = node.category || "?";
          const half = Math.max(category.length * 4.4, hasRole ? node.role.length * 2.9 : 0) + 6;
          const state = names.has(node.id) ? "matched" : isCurrent ? "current" : "";
          return (
            // biome-ignore lint/a11y/noStaticElementInteractions: the word buttons do the same by keyboard.
            <g
              key={node.id}
              class={`node ${state}`}
              transform={`translate(${x} ${y})`}
              onClick={() => onChoose(node.word)}
            >
              <title>{[category, node.role, ...features, row?.feats].join(" ")}</title>
              <rect x={-half} y={-11} width={half * 2} height={hasRole ? 30 : 20} rx={5} />
              <text y={4} class="label">
                {category}
              </text>
              {hasRole && (
                <text y={15} class="role">
                  {node.role}
                </text>
              )}
              {(names.get(node.id) || isCurrent) && (
                <text x={half + 3} y={-2} class="name">
                  {names.get(node.id) ?? "CN"}
                </text>
              )}
              {node.is_leaf && (
                <>
                  <path class="leader" d={`M0 ${hasRole ? 20 : 10}V${Math.max(wordsY - y - 14, 20)}`} />
                  <text y={wordsY - y + 2} class={`form ${covered.has(node.id) || isCurrent ? "lit" : ""}`}>
                    {row?.form}
                  </text>
                </>
              )}
            </g>
          );
        })}
      </svg>
    </section>
  );
}
