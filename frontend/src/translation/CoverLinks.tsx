import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { type ItemName, isSameItem } from "../items/kinds";
import { distinct } from "../links/derivation";
import { useCanEdit } from "../links/ItemLink";
import { LinkFigure } from "../links/LinkFigure";
import { Pair } from "../links/LinkList";
import { Counted } from "../links/LinkPanels";
import { Empty, Panel } from "../ui/page";
import { Key, LayerName } from "../ui/text";
import { type CorrectionOf, isEditable, itemOfLink, letterOf, lexicalSteps, lighting, PASSING } from "./cover";
import type { Translation } from "./useTranslation";

interface Props {
  translation: Translation;
  /** The item in the editor. */
  opened: ItemName | undefined;
  onOpen: (name: ItemName) => void;
  correctionOf: CorrectionOf;
}

/** The links that translate the sentence, lettered as in the diagram, each with where it comes from. */
export function CoverLinks(props: Props) {
  const { steps, lit, onLit } = props.translation;
  const cover = steps?.cover ?? [];
  return (
    <Panel title={<Counted title="Links used" count={cover.length} />}>
      {cover.length ? (
        <ol class="cover-links" aria-label="Links used">
          {cover.map((used, index) => (
            <li
              key={`${index} ${used.link.source} ${used.link.target}`}
              class={index === lit ? "lit" : ""}
              aria-current={isSameItem(itemOfLink(used), props.opened) || undefined}
              {...lighting(index, onLit)}
            >
              <Row used={used} letter={letterOf(index)} {...props} />
            </li>
          ))}
        </ol>
      ) : (
        <Empty>No link was used.</Empty>
      )}
    </Panel>
  );
}

function Row({ used, letter, translation, onOpen, correctionOf }: Props & { used: Api["CoverLink"]; letter: string }) {
  const [showsFigure, setShowsFigure] = useState(false);
  const { link, entry, rule } = used;
  const item = itemOfLink(used);
  const opener = (name: ItemName, text = name.key) => (
    <button key={name.key} type="button" class="link rule" onClick={() => onOpen(name)}>
      <bdi>{text}</bdi>
    </button>
  );
  const lexicalRules = distinct(lexicalSteps(used), (step) => `${step.rule} ${step.language}`);
  const correction = correctionOf(used);
  const canEdit = useCanEdit();
  const isLink = link.item.kind === "link";
  return (
    <>
      <span class="link-letter">{letter}</span>
      <div>
        {isEditable(used) ? (
          <button type="button" class="link opens" onClick={() => onOpen(isLink ? link.item : item)}>
            <Pair of={link} />
          </button>
        ) : (
          <Pair of={link} />
        )}
        <p class="link-origin">
          {link.rules.length > 0 && (
            <span>
              link {link.rules[1] ? "rules" : "rule"} {link.rules.map((key) => opener({ kind: "link-rule", key }))} on{" "}
              <Pair of={link.derivation[0] ?? link} />
            </span>
          )}
          {lexicalRules.length > 0 && (
            <span>
              lexical {lexicalRules[1] ? "rules" : "rule"}{" "}
              {lexicalRules.map((step) =>
                opener({ kind: "lexical-rule", key: `${step.rule} (${step.language})` }, step.rule),
              )}
            </span>
          )}
          {entry && (
            <span>
              chosen by {rule && "rule "}
              {rule && <bdi class="rule">{rule}</bdi>} {rule && "of "}
              <button type="button" class="link" onClick={() => onOpen(entry)}>
                <Key name={entry.key} />
              </button>{" "}
              {isLink && <LayerName layer={entry.layer} revision={entry.revision} />}
            </span>
          )}
        </p>
      </div>
      {isEditable(used) ? (
        <LayerName layer={link.item.layer} revision={link.item.revision} />
      ) : (
        <span class={used.passes_as === "unknown" ? "tag warning" : "tag"}>
          {PASSING[used.passes_as ?? "name"]}, kept as it is
        </span>
      )}
      {correction && canEdit ? (
        <a href={correction} aria-label={`Correct ${link.source}`}>
          Correct
        </a>
      ) : (
        <span />
      )}
      <button
        type="button"
        class="link"
        aria-expanded={showsFigure}
        aria-label={`Diagram of link ${letter}`}
        onClick={() => setShowsFigure(!showsFigure)}
      >
        Diagram
      </button>
      {showsFigure && <LinkFigure link={link} isReversed={translation.shown?.request.reverse} />}
    </>
  );
}
