import { Fragment } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Api } from "../api/client";
import { TypeLink } from "../types/TypeLink";
import { layOut, type Value } from "./layout";
import { useArrowKeys } from "./useArrowKeys";

interface View {
  folded: Set<string>;
  litTag: number | undefined;
  fold: (path: string, isFolded: boolean) => void;
  light: (tag: number) => void;
}

/** A feature structure as an attribute-value matrix. An open value says no more than its feature demands. */
export function Matrix(props: { structure: Api["Structure"]; label: string; showsOpen?: boolean }) {
  const { structure } = props;
  const [showsOpen, setShowsOpen] = useState(props.showsOpen ?? false);
  const [folded, setFolded] = useState(new Set<string>());
  const [litTag, setLitTag] = useState<number>();
  const { root, homes, foldable } = useMemo(() => layOut(structure, showsOpen), [structure, showsOpen]);
  const drawing = useRef<HTMLElement>(null);
  const keys = useArrowKeys(drawing);
  const view: View = {
    folded,
    litTag,
    fold: (path, isFolded) =>
      setFolded(new Set(isFolded ? [...folded, path] : [...folded].filter((each) => each !== path))),
    light(tag) {
      setLitTag(tag === litTag ? undefined : tag);
      setFolded(new Set([...folded].filter((path) => !homes.get(tag)?.startsWith(path))));
    },
  };
  const isAnyFolded = foldable.some((path) => folded.has(path));
  return (
    <div class="matrix">
      <div class="row matrix-tools">
        <label class="row" title="Empty lists, and values that say no more than their feature demands">
          <input type="checkbox" checked={showsOpen} onChange={() => setShowsOpen(!showsOpen)} />
          Show open values
        </label>
        {foldable.length > 0 && (
          <button type="button" class="link" onClick={() => setFolded(new Set(isAnyFolded ? [] : foldable))}>
            {isAnyFolded ? "Unfold all" : "Fold all"}
          </button>
        )}
        <span class="matrix-keys">↑ ↓ move, ← → fold and unfold</span>
      </div>
      <section class="matrix-drawing" dir="ltr" aria-label={props.label} ref={drawing} {...keys}>
        <Drawn value={root} view={view} />
      </section>
    </div>
  );
}

function Drawn({ value, view }: { value: Value; view: View }) {
  const { tag } = value;
  return (
    <div class="avm-value">
      {tag !== undefined && (
        <button
          type="button"
          class="avm-tag"
          aria-label={`Tag ${tag}`}
          title="Marks every place that shares this value"
          aria-pressed={view.litTag === tag}
          onClick={() => view.light(tag)}
        >
          {tag}
        </button>
      )}
      {value.isRepeat ? null : value.list ? (
        <List {...value.list} view={view} />
      ) : value.features.length ? (
        <Brackets value={value} view={view} />
      ) : value.type.startsWith('"') ? (
        <span class="avm-string">
          “<bdi>{value.type.slice(1, -1)}</bdi>”
        </span>
      ) : (
        <TypeLink name={value.type} />
      )}
    </div>
  );
}

function Brackets({ value, view }: { value: Value; view: View }) {
  const { path, type, features } = value;
  const isFolded = view.folded.has(path);
  const onKeyDown = (event: KeyboardEvent) => {
    if (!path || event.altKey || event.key !== (isFolded ? "ArrowRight" : "ArrowLeft")) return;
    event.preventDefault();
    event.stopPropagation();
    // What had the focus may be folded away.
    (event.currentTarget as HTMLElement).querySelector("button")?.focus();
    view.fold(path, !isFolded);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the controls inside.
    <div class={isFolded ? "avm folded" : "avm"} onKeyDown={onKeyDown}>
      <div class="avm-head">
        <TypeLink name={type} />
        {path && (
          <button
            type="button"
            class="avm-fold"
            aria-label={path.trim().replaceAll(" ", " : ")}
            aria-expanded={!isFolded}
            title={isFolded ? "Unfold" : "Fold"}
            onClick={() => view.fold(path, !isFolded)}
          />
        )}
      </div>
      {!isFolded && (
        <dl>
          {features.map((feature) => (
            <Fragment key={feature.name}>
              <dt>{feature.name}</dt>
              <dd>
                <Drawn value={feature.value} view={view} />
              </dd>
            </Fragment>
          ))}
        </dl>
      )}
    </div>
  );
}

function List({ elements, rest, view }: { elements: Value[]; rest: Value | undefined; view: View }) {
  return (
    <div class="avm-list">
      <Angle name="list" points="7,0 1,50 7,100" />
      <div class="avm-elements">
        {elements.map((element, index) => (
          <div key={element.path} class="avm-value">
            <Drawn value={element} view={view} />
            {(rest || index < elements.length - 1) && (rest?.tag && index === elements.length - 1 ? "." : ",")}
          </div>
        ))}
        {rest && (rest.tag ? <Drawn value={rest} view={view} /> : "…")}
      </div>
      <Angle name="end of list" points="1,0 7,50 1,100" />
    </div>
  );
}

/** Drawn, because the character would not grow with the list. */
function Angle({ name, points }: { name: string; points: string }) {
  return (
    <span class="avm-angle">
      <svg viewBox="0 0 8 100" preserveAspectRatio="none" role="img" aria-label={name}>
        <polyline points={points} />
      </svg>
    </span>
  );
}
