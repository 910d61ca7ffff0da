import { useMemo } from "preact/hooks";
import type { Api } from "../api/client";
import { letterOf, lighting, PASSING } from "./cover";
import { labelOf, layOutCover, type Slot } from "./coverLayout";

const SOURCE_Y = 30;
const JUNCTION_Y = 60;
const TARGET_Y = 116;
const WORD_HEIGHT = 28;
const WIDEST_PAGE = 1600;
const MARGINS = 100;

interface Props {
  steps: Api["TranslationSteps"];
  /** The source or target signs that a failure blames, in citation form. */
  blamed: { side: "source" | "target"; words: string[] } | undefined;
  lit: number | undefined;
  onLit: (link: number | undefined) => void;
  onChoose: (used: Api["CoverLink"]) => void;
}

function titleOf(slot: Slot): string | undefined {
  return slot.isUnwritten ? "Not written" : slot.signs.length ? undefined : "The grammar's own word";
}

function fromWords(slots: Slot[], x: number): string {
  // High enough to pass over the letters of other links.
  const bend = SOURCE_Y + 11;
  return slots
    .map((slot) => `M${slot.x} ${SOURCE_Y}C${slot.x} ${bend + 4} ${x} ${bend - 10} ${x} ${JUNCTION_Y - 6}`)
    .join("");
}

function toWords(slots: Slot[], x: number): string {
  const middle = (JUNCTION_Y + TARGET_Y) / 2 + 4;
  return slots
    .map((slot) => `M${x} ${JUNCTION_Y + 8}C${x} ${middle + 8} ${slot.x} ${middle - 8} ${slot.x} ${TARGET_Y}`)
    .join("");
}

/** The source words above the target words, joined through a lettered point for each link. */
export function CoverDiagram({ steps, blamed, lit, onLit, onChoose }: Props) {
  const room = Math.min(innerWidth, WIDEST_PAGE) - MARGINS;
  const { source, target, junctions, isTight, width } = useMemo(() => layOutCover(steps, room), [steps, room]);
  const height = target.length ? TARGET_Y + WORD_HEIGHT + 2 : junctions.length ? JUNCTION_Y + 16 : SOURCE_Y + 20;
  const words = (slots: Slot[], side: "source" | "target", top: number) => {
    const signs = (side === "source" ? steps.analysis : steps.bag)?.signs ?? [];
    const isBlamed = (sign: number) => blamed?.side === side && blamed.words.includes(signs[sign]?.text ?? "");
    return slots.map((slot, index) => {
      // A word may have a second sign, such as the tacit preposition of "every morning". Its own comes last.
      const link = junctions.findLastIndex((junction) => junction[side].includes(slot));
      const passing = steps.cover[link]?.passes_as;
      const states = {
        passing,
        unknown: passing === "unknown",
        lit: link === lit,
        context: lit !== undefined && junctions[lit]?.context.includes(slot),
        signless: !slot.signs.length || slot.isUnwritten,
        blamed: slot.signs.some(isBlamed),
      };
      const classes = Object.entries(states).flatMap(([name, isSo]) => (isSo ? [name] : []));
      return (
        <span
          key={`${side} ${index}`}
          class={["cover-word", ...classes].join(" ")}
          style={{ left: `${slot.x}px`, top: `${top}px` }}
          title={passing ? `Kept as it is: ${PASSING[passing]}` : titleOf(slot)}
          {...lighting(link < 0 ? undefined : link, onLit)}
        >
          {labelOf(slot)}
        </span>
      );
    });
  };
  return (
    <section class={isTight ? "cover tight" : "cover"} tabIndex={0} aria-label="Which link translates which words">
      <div style={{ width: `${width}px`, height: `${height}px` }}>
        <svg width={width} height={height} aria-hidden="true">
          {junctions.map(({ x, source, context, target }, index) => (
            <g key={index} class={index === lit ? "lit" : lit === undefined ? "" : "dim"}>
              <path class="context" d={fromWords(context, x)} />
              <path d={fromWords(source, x)} />
              <path d={toWords(target, x)} />
            </g>
          ))}
        </svg>
        {words(source, "source", SOURCE_Y - WORD_HEIGHT - 1)}
        {steps.cover.map((used, index) => (
          <button
            key={index}
            type="button"
            class={index === lit ? "link-letter lit" : "link-letter"}
            style={{ left: `${junctions[index]?.x}px`, top: `${JUNCTION_Y}px` }}
            aria-label={`Link ${letterOf(index)}: ${used.link.source} / ${used.link.target}`}
            title={`${used.link.source} / ${used.link.target}`}
            onClick={() => onChoose(used)}
            {...lighting(index, onLit)}
          >
            {letterOf(index)}
          </button>
        ))}
        {words(target, "target", TARGET_Y + 1)}
      </div>
    </section>
  );
}
