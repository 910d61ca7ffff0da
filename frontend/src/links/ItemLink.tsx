import type { ComponentChildren } from "preact";
import type { ItemName } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { address } from "../shell/router";
import { Key } from "../ui/text";

interface Props {
  item: ItemName & { layer?: string };
  /** Where the item is, if not in the lexicon on show. */
  lexicon?: string;
  /** The text to start from, if there is no such item yet. */
  start?: string;
  class?: string;
  title?: string;
  children?: ComponentChildren;
}

/** Opens a sign, a lexical rule, a link or a link rule in the editor. */
export function ItemLink({ item: { kind, key, layer }, lexicon, start, children, ...rest }: Props) {
  const { link, at, overview } = useLexicon();
  const href =
    lexicon && lexicon !== overview.lexicon.name
      ? address(["l", lexicon, "links", "item"], { kind, key })
      : link(["links", "item"], { kind, key, start, at });
  const name = children ?? <Key name={key} />;
  // An unsaved or merely proposed item has no page.
  if (layer === "draft" && !start) return <span {...rest}>{name}</span>;
  return (
    <a href={href} {...rest}>
      {name}
    </a>
  );
}

export function LexicalRuleLink({ name, language }: { name: string; language: string }) {
  return (
    <ItemLink class="rule" item={{ kind: "lexical-rule", key: `${name} (${language})` }} title="Lexical rule">
      <bdi>{name}</bdi>
    </ItemLink>
  );
}

export function useCanEdit(): boolean {
  const { overview, at } = useLexicon();
  return at === undefined && !overview.lexicon.is_archived;
}
