import type { Api } from "../api/client";
import { useLanguages } from "../exchange/useLanguages";
import { ItemLink } from "../links/ItemLink";
import { withParams } from "../shell/router";
import { Empty, Panel } from "../ui/page";
import { lighting } from "./cover";
import { PhraseTree } from "./PhraseTree";
import type { Translation } from "./useTranslation";

/** The source signs and the target bag side by side, each above its tree. */
export function BothSides({ translation }: { translation: Translation }) {
  const { source, target } = useLanguages();
  const { steps, shown } = translation;
  const [from, to] = shown?.request.reverse ? [target, source] : [source, target];
  if (!steps?.analysis) {
    const isBare = shown && !shown.discarded.length;
    const otherWay = shown?.request.reverse ? "" : " “Word by word” reads any sentence, within the grammar or not.";
    return isBare ? (
      <Empty>The signs, links and trees show here once the sentence has a reading.{otherWay}</Empty>
    ) : null;
  }
  return (
    <div class="columns sides">
      <Side title="Source signs" language={from} side={steps.analysis} of="source_signs" translation={translation} />
      {steps.bag && (
        <Side title="Target bag" language={to} side={steps.bag} of="target_signs" translation={translation} />
      )}
    </div>
  );
}

interface SideProps {
  title: string;
  language: string;
  side: Api["SentenceSigns"];
  of: "source_signs" | "target_signs";
  translation: Translation;
}

function Side({ title, language, side, of, translation: { steps, lit, onLit } }: SideProps) {
  const linkOf = (sign: number) => {
    const found = steps?.cover.findIndex((used) => used[of].includes(sign)) ?? -1;
    return found < 0 ? undefined : found;
  };
  const isLit = (sign: number) => lit !== undefined && linkOf(sign) === lit;
  const constants = [...new Set(side.properties.map((each) => each.constant))];
  return (
    <Panel title={title} actions={<span class="muted">{`${language}, ${side.force}`}</span>}>
      <ul class="placed-signs" aria-label={title}>
        {side.signs.map((placed, index) => (
          <li key={index} class={isLit(index) ? "lit" : ""} {...lighting(linkOf(index), onLit)}>
            <PlacedSign placed={placed} />
          </li>
        ))}
      </ul>
      <dl class="constants">
        {constants.map((constant) => (
          <div key={constant}>
            <dt>{constant}</dt>
            {side.properties
              .filter((each) => each.constant === constant)
              .map(({ name, value }) => (
                <dd key={name}>
                  <span class="category">{name}</span> {value}
                </dd>
              ))}
          </div>
        ))}
      </dl>
      {side.tree.length === 0 && of === "source_signs" && (
        <Empty>
          These signs were read off the sentence's tree.{" "}
          <a href={withParams({ view: "words", kind: null, key: null })}>See or correct that tree</a>
        </Empty>
      )}
      {side.tree.length > 0 && (
        <PhraseTree
          side={side}
          label={`${language} tree`}
          litWords={side.signs.flatMap((placed, index) => (isLit(index) ? (placed.word ?? []) : []))}
        />
      )}
    </Panel>
  );
}

function PlacedSign({ placed: { text, sign, constants, rules } }: { placed: Api["PlacedSign"] }) {
  const item = sign.item ?? sign.base;
  const title = `${item ? sign.name : "A default sign"}: ${sign.type}, ${sign.qualia}`;
  return (
    <>
      {item ? (
        <ItemLink item={item} title={title}>
          <bdi>{text}</bdi>
        </ItemLink>
      ) : (
        <bdi title={title}>{text}</bdi>
      )}
      <span class="arguments">({constants.join(",")})</span>
      {rules.map((rule) => (
        <span key={rule} class="tag" title="The lexical rule that gave this virtual entry">
          {rule}
        </span>
      ))}
    </>
  );
}
