import type { ComponentChildren } from "preact";
import type { Api } from "../api/client";
import { TypeLink } from "../types/TypeLink";
import { directionOf } from "../ui/text";
import { changes, ownSteps, type Step } from "./derivation";
import { ItemLink, LexicalRuleLink } from "./ItemLink";

type Member = Api["LinkMember"];
type Stage = Api["LinkStage"];

/** A link as the ACQUILEX paper draws it, with a row for each stage of its derivation. */
export function Diagram({ link, isReversed = false }: { link: Api["LinkOutline"]; isReversed?: boolean }) {
  const [left, right] = isReversed ? ["TFS", "SFS"] : ["SFS", "TFS"];
  return (
    <div class="diagram" dir="ltr">
      {link.derivation.map((stage, index) => {
        const before = link.derivation[index - 1];
        // A derived link joins what its rules have made, so its own arrows are identities.
        const steps = (member: Member) => (before ? [] : ownSteps(member));
        return (
          <div key={index} class="stage">
            {before && <Descent before={before} after={stage} />}
            <Side name={`${left}1`} members={stage.source_signs} undo={steps} />
            <Arrow to="right" label="becomes">
              <Rules steps={stage.source_signs.flatMap(steps)} />
            </Arrow>
            <Side name={`${left}0`} members={stage.source_signs} />
            <Arrow to="both" label="translates as">
              <TypeLink name={stage.type} />
            </Arrow>
            <Side name={`${right}0`} members={stage.target_signs} />
            <Arrow to="left" label="made from">
              <Rules steps={stage.target_signs.flatMap(steps)} />
            </Arrow>
            <Side name={`${right}1`} members={stage.target_signs} undo={steps} />
          </div>
        );
      })}
    </div>
  );
}

/** With `undo`, the words as they went into those lexical rules. */
function Side({ name, members, undo }: { name: string; members: Member[]; undo?: (member: Member) => Step[] }) {
  return (
    <div class={undo ? "side input" : "side"}>
      <span class="side-name">{name}</span>
      <span class="side-words" dir={directionOf(members.map((member) => member.sign.word).join(" "))}>
        {members.map((member, index) => {
          const { sign } = member;
          const input = undo?.(member)[0]?.input;
          const item = input ? sign.base : (sign.item ?? sign.base);
          const isHead = member.is_head && members.length > 1;
          const sense = item?.key.match(/_(.+) \(\w+\)$/)?.[1];
          const word = (
            <bdi class={`${isHead ? "is-head" : ""} ${sign.default && !item ? "is-default" : ""}`}>
              {input ?? (sign.word || sign.name)}
            </bdi>
          );
          return (
            <span key={index} class={sign.word ? "member" : "member nameless"}>
              {member.is_context && (member.is_transferred ? "tr(" : "(")}
              {isHead && <sup title="The head">^</sup>}
              {item ? (
                <ItemLink item={item} title={`${sign.name}: ${sign.type}, ${sign.qualia}`}>
                  {word}
                </ItemLink>
              ) : (
                word
              )}
              {undo && sense && <bdi class="sense"> {sense}</bdi>}
              {!undo && <sub>{member.variables.join(",")}</sub>}
              {member.is_context && ")"}
            </span>
          );
        })}
      </span>
    </div>
  );
}

function Arrow({ to, label, children }: { to: "left" | "right" | "both"; label: string; children: ComponentChildren }) {
  return (
    <div class="across">
      <span class="arrow-label">{children}</span>
      <span class={`arrow ${to}`} role="img" aria-label={label} />
    </div>
  );
}

function Rules({ steps, isUndone }: { steps: Step[]; isUndone?: boolean }) {
  return (
    <>
      {steps.map((step, index) => (
        <span key={index}>
          {isUndone && "without "}
          <LexicalRuleLink name={step.rule} language={step.language} />
          {step.second && (
            <>
              {" "}
              with <bdi class="cited">{step.second}</bdi>
            </>
          )}
        </span>
      ))}
    </>
  );
}

function Descent({ before, after }: { before: Stage; after: Stage }) {
  const down = (side: "source_signs" | "target_signs") => {
    const { applied, undone, added } = changes(before[side], after[side]);
    return (
      <div class={`down ${side}`}>
        <span class="arrow-down" role="img" aria-label="gives" />
        <span class="arrow-label">
          <Rules steps={undone} isUndone />
          <Rules steps={applied} />
          {added.map(({ sign }, index) => (
            <span key={index}>
              + <bdi class="cited">{sign.word || sign.name}</bdi>
            </span>
          ))}
        </span>
      </div>
    );
  };
  return (
    <>
      {down("source_signs")}
      <div class="by-rule">
        link rule
        <ItemLink item={{ kind: "link-rule", key: after.rule ?? "" }} />
      </div>
      {down("target_signs")}
    </>
  );
}
