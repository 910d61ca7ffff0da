import type { ComponentChildren } from "preact";
import { useDraftNames } from "../items/drafts";
import { isSameItem, isSignKind, itemParam, KINDS, SIGN_KINDS } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { useTitle } from "../shell/router";
import { ItemLink } from "./ItemLink";

const VIEWS = [
  { view: "", name: "Look up" },
  { view: "new", name: "New link" },
  { view: "types", name: "Types" },
];

/** What all the views of links, signs and types have around them. */
export function LinksFrame({ view, title, children }: { view: string; title: string; children: ComponentChildren }) {
  const { link, at } = useLexicon();
  useTitle(title);
  const drafts = useDraftNames().filter((name) => isSignKind(name.kind) && !isSameItem(name, itemParam()));
  return (
    <div class="workspace links-frame">
      <h1 class="unseen">{title}</h1>
      <div class="tabs row">
        <nav class="grow" aria-label="Views of the links">
          {VIEWS.map((each) => (
            <a
              key={each.view}
              href={link(each.view ? ["links", each.view] : ["links"], { at })}
              aria-current={each.view === view || undefined}
            >
              {each.name}
            </a>
          ))}
        </nav>
        <nav aria-label="Lists of items">
          {SIGN_KINDS.map((kind) => (
            <a key={kind} href={link(["entries"], { kind, at })}>
              All {KINDS[kind].several.toLowerCase()}
            </a>
          ))}
        </nav>
      </div>
      {drafts.length > 0 && at === undefined && (
        <p class="row">
          <span class="tag unsaved">unsaved</span>
          {drafts.map((name) => (
            <ItemLink key={`${name.kind} ${name.key}`} item={name}>
              {name.key ? undefined : `new ${KINDS[name.kind].one}`}
            </ItemLink>
          ))}
        </p>
      )}
      {children}
    </div>
  );
}
