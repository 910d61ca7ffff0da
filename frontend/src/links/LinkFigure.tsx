import type { ComponentChildren } from "preact";
import type { Api } from "../api/client";
import { TypeLink } from "../types/TypeLink";
import { Diagram } from "./Diagram";
import { blockings, distinct, membersOf } from "./derivation";
import { ItemLink, LexicalRuleLink, useCanEdit } from "./ItemLink";

interface Props {
  link: Api["LinkOutline"];
  isReversed?: boolean;
  /** The stored link is on show too, so its default signs are not explained again. */
  isBelowStored?: boolean;
  children?: ComponentChildren;
}

/** A link's diagram, and in words what a diagram cannot say. */
export function LinkFigure({ link, isReversed, isBelowStored, children }: Props) {
  const canEdit = useCanEdit();
  const members = membersOf(link);
  const [stored] = link.derivation;
  const explained = stored && isBelowStored ? [...stored.source_signs, ...stored.target_signs] : [];
  const defaults = distinct(
    members.flatMap(({ sign }) => sign.default ?? []),
    (each) => each.key,
  ).filter(({ key }) => !explained.some(({ sign }) => sign.default?.key === key));
  const hasPhrase = link.derivation.some((stage) => stage.source_signs.length + stage.target_signs.length > 2);
  return (
    <div class="link-figure">
      <Diagram link={link} isReversed={isReversed} />
      <ul class="remarks">
        {blockings(link).map((step) => (
          <li key={step.output}>
            <bdi class="cited">{step.output}</bdi> blocks <bdi class="cited">{step.blocked}</bdi>, which{" "}
            <LexicalRuleLink name={step.rule} language={step.language} /> would give.
          </li>
        ))}
        {defaults.map(({ word, type, qualia, gender, key, text }) => (
          <li key={key}>
            <bdi class="cited is-default">{word}</bdi> has a default sign: <TypeLink name={type} />,{" "}
            <TypeLink name={qualia} />
            {gender && (
              <>
                , <TypeLink name={gender} />
              </>
            )}
            .{" "}
            {canEdit && (
              <ItemLink item={{ kind: "sign", key }} start={text}>
                Start a sign for <bdi>{word}</bdi>
              </ItemLink>
            )}
          </li>
        ))}
        {hasPhrase && (
          <li class="muted">
            ^ marks a side's head. Signs with the same subscript share that variable.
            {members.some((member) => member.is_context && !member.is_transferred) &&
              " A sign in parentheses must be there, but is not used up."}
            {members.some((member) => member.is_transferred) && " A sign in tr(…) is translated by its own link."}
          </li>
        )}
      </ul>
      {children}
    </div>
  );
}
