import { useMemo } from "preact/hooks";
import type { Api } from "../api/client";
import { layOutPhrases, type PlacedPhrase } from "./phraseLayout";

const SMALLEST_SCALE = 0.7;

function bracketed({ node, daughters }: PlacedPhrase, words: string[]): string {
  const inside = node.word === null ? daughters.map((each) => bracketed(each, words)) : [words[node.word]];
  return `[${[node.label, ...inside].join(" ")}]`;
}

/** A grammar's tree. Pointing at a node names its rule. */
export function PhraseTree(props: { side: Api["SentenceSigns"]; label: string; litWords: number[] }) {
  const { side, label, litWords } = props;
  const { placed, width, height, wordsY } = useMemo(() => layOutPhrases(side), [side]);
  return (
    <section class="tree phrases" tabIndex={0} aria-label={label}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ width: `clamp(${width * SMALLEST_SCALE}px, 100%, ${width}px)` }}
        role="img"
        aria-label={placed[0] && bracketed(placed[0], side.words)}
      >
        {placed.map(({ node, x, y, daughters }, index) => (
          <g key={index} class="node">
            <title>{node.rule}</title>
            <path d={daughters.map((daughter) => `M${x} ${y + 9}L${daughter.x} ${daughter.y - 9}`).join("")} />
            <text x={x} y={y + 4} class="label">
              {node.label}
            </text>
            {node.word !== null && (
              <>
                <path class="leader" d={`M${x} ${y + 9}V${wordsY - 14}`} />
                <text x={x} y={wordsY} class={litWords.includes(node.word) ? "form lit" : "form"}>
                  {side.words[node.word]}
                </text>
              </>
            )}
          </g>
        ))}
      </svg>
    </section>
  );
}
