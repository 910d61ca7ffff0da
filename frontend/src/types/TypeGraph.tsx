import { useEffect, useMemo, useRef } from "preact/hooks";
import { withParams } from "../shell/router";
import { useArrowKeys } from "../structures/useArrowKeys";
import { BOX_HEIGHT, layOutGraph } from "./graphLayout";
import type { Hierarchy } from "./hierarchy";

/** A family of types. The ways from the chosen type up to the family's root are drawn bold. */
export function TypeGraph({ hierarchy, family, chosen }: { hierarchy: Hierarchy; family: string; chosen: string }) {
  const { boxes, edges, width, height } = useMemo(() => layOutGraph(hierarchy.below(family)), [hierarchy, family]);
  const above = hierarchy.above(chosen);
  const frame = useRef<HTMLElement>(null);
  const keys = useArrowKeys(frame);
  const shown = boxes.find((box) => box.type.name === chosen);
  useEffect(() => {
    const element = frame.current;
    if (!element || !shown) return;
    // Scrolls the drawing alone; scrollIntoView would move the page too.
    const isOut = shown.x < element.scrollLeft || shown.x + shown.width > element.scrollLeft + element.clientWidth;
    if (isOut) element.scrollLeft = shown.x - element.clientWidth / 2;
  }, [shown]);
  return (
    <section class="type-graph" aria-label={`Subtypes of ${family}`} ref={frame} {...keys}>
      <div style={{ width: `${width}px`, height: `${height}px` }}>
        <svg width={width} height={height} aria-hidden="true">
          {edges
            .toSorted((one, other) => Number(above.has(one.child)) - Number(above.has(other.child)))
            .map(({ parent, child, path }) => (
              <path key={`${parent} ${child}`} d={path} class={above.has(child) ? "inherited" : undefined} />
            ))}
        </svg>
        {boxes.map(({ type, x, y, width }) => (
          <a
            key={type.name}
            href={withParams({ type: type.name })}
            class={`${type.is_added ? "added" : ""} ${above.has(type.name) ? "inherited" : ""}`}
            style={{ left: `${x}px`, top: `${y - BOX_HEIGHT / 2}px`, width: `${width}px`, height: `${BOX_HEIGHT}px` }}
            title={type.is_added ? "An added greatest lower bound" : type.description || undefined}
            aria-current={type.name === chosen || undefined}
          >
            {type.name}
          </a>
        ))}
      </div>
    </section>
  );
}
