import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";
import { Gender } from "../ui/Gender";
import { counted } from "../ui/text";

type Sense = Api["ArticleSense"];

const COMPACT_SENSES = 5;
const COMPACT_COLLOCATIONS = 2;

function between(separator: string, pieces: ComponentChildren[]): ComponentChildren[] {
  return pieces.flatMap((piece, index) => (index ? [separator, piece] : [piece]));
}

function Labels({ labels, kind = "usage" }: { labels: string[]; kind?: string }) {
  return (
    <>
      {labels.map((label) => (
        <span key={label}>
          <bdi class={kind}>{label}</bdi>{" "}
        </span>
      ))}
    </>
  );
}

/** A translation may have placeholders around the target, as in “aus etw. bestehen”. */
function gives(translation: string, target: string | undefined): boolean {
  return Boolean(target) && ` ${translation} `.includes(` ${target} `);
}

function marked(translation: string, target = ""): ComponentChildren {
  if (!gives(translation, target)) return translation;
  const start = ` ${translation} `.indexOf(` ${target} `);
  return (
    <>
      {translation.slice(0, start)}
      <mark>{target}</mark>
      {translation.slice(start + target.length)}
    </>
  );
}

function SenseLine({
  sense,
  number,
  isWhole,
  target,
}: {
  sense: Sense;
  number: number;
  isWhole: boolean;
  target?: string;
}) {
  const collocations = sense.collocations.slice(0, isWhole ? undefined : COMPACT_COLLOCATIONS);
  // A label that all the translations have is said once.
  const shared = (sense.translations[0]?.labels ?? []).filter((label) =>
    sense.translations.every((each) => each.labels.includes(label)),
  );
  const translations = sense.translations.map((each) => ({
    ...each,
    labels: each.labels.filter((label) => !shared.includes(label)),
  }));
  return (
    <li value={number} data-number={number}>
      <div>
        <Labels labels={sense.domains} kind="domain" />
        <Labels labels={[...new Set([...sense.labels, ...shared])]} />
        {sense.pattern && (
          <>
            <bdi class="pattern">{sense.pattern}</bdi>{" "}
          </>
        )}
        {sense.indicators.length > 0 && (
          <>
            <i class="indicator">
              (<bdi>{sense.indicators.join("; ")}</bdi>)
            </i>{" "}
          </>
        )}
        {between(
          ", ",
          translations.map(({ text, gender, labels }, index) => (
            <span key={index}>
              <bdi>{marked(text, target)}</bdi>
              <Gender of={gender} />
              {labels.length > 0 && <span class="usage"> {labels.join(", ")}</span>}
            </span>
          )),
        )}
        {collocations.map((collocation, index) => (
          <p key={index} class="collocation">
            <bdi class="phrase">{collocation.source}</bdi> – <bdi>{collocation.target}</bdi>
          </p>
        ))}
      </div>
      {sense.line > 0 && <span class="line">line {sense.line}</span>}
    </li>
  );
}

interface Props {
  article: Api["Article"];
  /** Its number among the articles on show with the same headword, if there are several. */
  homograph?: number;
  /** The entry on show beside it, which needs no link. */
  beside?: string;
  /** What the word became in the sentence on show. Its senses are the last to be folded away. */
  target?: string;
  startsWhole?: boolean;
}

export function Article({ article, homograph, beside, target, startsWhole = false }: Props) {
  const { link, at } = useLexicon();
  const [isWhole, setWhole] = useState(startsWhole);
  const { headword, category, key, senses } = article;
  const hasTarget = (sense: Sense) => Number(sense.translations.some(({ text }) => gives(text, target)));
  const shown = new Set(
    isWhole ? senses : senses.toSorted((one, other) => hasTarget(other) - hasTarget(one)).slice(0, COMPACT_SENSES),
  );
  const isLong = senses.length > COMPACT_SENSES;
  const canFold = isLong || senses.some((sense) => sense.collocations.length > COMPACT_COLLOCATIONS);
  const heading = (
    <>
      <bdi>{headword}</bdi>
      {homograph && <sup>{homograph}</sup>} {category && <span class="category">{category}</span>}
    </>
  );
  return (
    <article class="article">
      <header>
        <h3>
          {key === beside ? (
            heading
          ) : (
            <a href={link([], { kind: "entry", key, at })} title="Open its entry">
              {heading}
            </a>
          )}
        </h3>
        <bdi class="origin">{article.dictionary_name}</bdi>
      </header>
      <ol class={senses.length > 1 ? "senses numbered" : "senses"}>
        {senses.map(
          (sense, index) =>
            shown.has(sense) && <SenseLine key={index} number={index + 1} {...{ sense, isWhole, target }} />,
        )}
      </ol>
      {canFold && (
        <button type="button" class="link" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Show less" : isLong ? `Show all ${counted(senses.length, "sense")}` : "Show all collocations"}
        </button>
      )}
    </article>
  );
}

export function Articles({
  articles,
  ...shared
}: { articles: Api["Article"][] } & Pick<Props, "beside" | "target" | "startsWhole">) {
  const homographs = new Map<string, Api["Article"][]>();
  const groups = articles.map((article) => {
    const name = `${article.dictionary} ${article.headword}`;
    const group = homographs.get(name) ?? [];
    homographs.set(name, group);
    group.push(article);
    return group;
  });
  return (
    <>
      {articles.map((article, index) => {
        const group = groups[index] ?? [];
        const homograph = group.length > 1 ? group.indexOf(article) + 1 : undefined;
        return <Article key={`${article.dictionary} ${article.key}`} {...{ article, homograph, ...shared }} />;
      })}
    </>
  );
}
