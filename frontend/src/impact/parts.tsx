import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";
import type { Query } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { counted, directionOf, Summary } from "../ui/text";
import type { Sliced } from "./useSlices";

export function Outcome({ of }: { of: { target: string | null; frame?: string | null; error?: string | null } }) {
  if (of.error) return <span class="outcome failed">error</span>;
  if (!of.target) return <span class="outcome">{of.target === "" ? "absorbed" : "no target"}</span>;
  return (
    <bdi class="target">
      {of.target}
      {of.frame && <span class="frame"> {of.frame}</span>}
    </bdi>
  );
}

export function grouped<T>(things: T[], nameOf: (thing: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const thing of things) {
    const name = nameOf(thing);
    if (!groups.get(name)?.push(thing)) groups.set(name, [thing]);
  }
  return [...groups.values()].sort((one, other) => other.length - one.length);
}

const MORE_LINES = 50;

/** Words in their context, aligned on the word. Each line opens its sentence, with `query` added to the address. */
export function ContextLines({ lines, first, query }: { lines: Api["InContext"][]; first: number; query?: Query }) {
  const { link, at } = useLexicon();
  const [shown, setShown] = useState(first);
  return (
    <ul class="contexts">
      {lines.slice(0, shown).map(({ corpus, position, word, left, form, right }) => (
        <li key={`${corpus} ${position} ${word}`}>
          <a dir={directionOf(left + form + right)} href={link([], { corpus, n: position, word, at, ...query })}>
            <span class="left">
              <span>{left}</span>
            </span>
            <b>{form}</b>
            <span class="right">{right}</span>
          </a>
        </li>
      ))}
      {lines.length > shown && (
        <li class="more">
          <button type="button" class="link" onClick={() => setShown(shown + MORE_LINES)}>
            {(lines.length - shown).toLocaleString()} more
          </button>
        </li>
      )}
    </ul>
  );
}

/** How far a scan has got, and what it could not look at. */
export function ScanStatus({ scan, children }: { scan: Sliced<unknown>; children?: ComponentChildren }) {
  const { link } = useLexicon();
  const { progress, isWorking, error } = scan;
  const isDone = progress && progress.done === progress.total;
  return (
    <>
      <ErrorNote error={error} />
      <p class="scan-status row">
        {progress?.total === 0 ? (
          <span>
            There is no corpus to look in. <a href={link(["corpora"])}>Load one</a>.
          </span>
        ) : isDone ? (
          <span>Looked through {counted(progress.total, "sentence")}.</span>
        ) : progress ? (
          <span class="progress">
            <progress aria-label="Sentences looked through" max={progress.total} value={progress.done} />
            {progress.done.toLocaleString()} of {counted(progress.total, "sentence")}
          </span>
        ) : (
          isWorking && <span>Looking through the corpora…</span>
        )}
        {progress && !isDone && !isWorking && (
          <button type="button" onClick={scan.goOn}>
            Go on
          </button>
        )}
        {progress && progress.unparsed.length > 0 && (
          <span>
            Not parsed until it is run: <Summary text={progress.unparsed.join(" · ")} />
          </span>
        )}
        {children}
      </p>
    </>
  );
}
