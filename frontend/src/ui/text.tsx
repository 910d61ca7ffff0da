const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/gu;
const LETTERS = /\p{L}/gu;

export function hasRightToLeft(text: string): boolean {
  return text.search(RIGHT_TO_LEFT) >= 0;
}

/** By most of its letters: a Hebrew sentence may well start with a Latin name. */
export function directionOf(text: string): "ltr" | "rtl" {
  const letters = text.match(LETTERS) ?? [];
  return letters.filter(hasRightToLeft).length * 2 > letters.length ? "rtl" : "ltr";
}

/** A message from the server, in which users' text stands in curly quotes. Each quotation is isolated. */
export function Message({ text }: { text: string }) {
  return (
    <>{text.split(/(?<=“)([^”]*)(?=”)/).map((part, index) => (index % 2 ? <bdi key={index}>{part}</bdi> : part))}</>
  );
}

/** A link or a sign's name as it is written. Its marks stay in place around right-to-left words. */
export function Notation({ text }: { text: string }) {
  const parts = text.split(/( ?[()[\]/,+&^"] ?)/);
  return (
    <bdi dir="ltr">{parts.map((part, index) => (hasRightToLeft(part) ? <bdi key={index}>{part}</bdi> : part))}</bdi>
  );
}

/** An item's key: a headword of any direction, and perhaps its part of speech. */
export function Key({ name }: { name: string }) {
  const [, headword = name, category] = name.match(/^(.+) ([A-Z]{3,4})$/) ?? [];
  const isNotation = !category && / \/ | \([a-z]{2,3}\)$/.test(name);
  return (
    <span class="key">
      {isNotation ? <Notation text={name} /> : <bdi>{headword}</bdi>}
      {category && <span class="category"> {category}</span>}
    </span>
  );
}

/** Targets in the entry's order, whatever their direction. */
export function Summary({ text }: { text: string }) {
  return <>{text.split(/( · )/).map((part, index) => (index % 2 ? part : <bdi key={index}>{part}</bdi>))}</>;
}

export function LayerName({ layer, revision }: { layer: string; revision?: number | null }) {
  return (
    <span class={layer.includes("/") ? "layer private" : "layer"}>
      <bdi dir="ltr">{layer}</bdi>
      {revision ? <span title={`Revision ${revision}`}> r{revision}</span> : null}
    </span>
  );
}

export function When({ time }: { time: string }) {
  const shown = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return <time dateTime={time}>{shown}</time>;
}

export function counted(count: number, one: string, several = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : several}`;
}
