import { useCallback, useEffect, useState } from "preact/hooks";
import { ItemPanel, type Reading } from "../items/ItemPanel";
import { type ItemName, isSameItem, isSignKind, itemParam, KINDS, type SignKind } from "../items/kinds";
import { address, navigate, param, segments, setParams } from "../shell/router";
import { Matrix } from "../structures/Matrix";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { LinkPanels } from "./LinkPanels";
import { LinksFrame } from "./LinksFrame";
import { useExpansion } from "./loading";
import { RuleOutputs } from "./RuleOutputs";
import { RuleTrial } from "./RuleTrial";
import { SignPanels } from "./SignPanels";

/** Addresses of items lead to the sentence page, which has nothing to say about these kinds. */
export function ToSignItemPage() {
  const to = address([...segments(), "links", "item"], { ...itemParam(), at: param("at") });
  useEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}

export function SignItemPage() {
  const { kind = "link", key = "" } = itemParam() ?? {};
  return (
    <LinksFrame view="item" title={key || `New ${KINDS[kind].one}`}>
      {isSignKind(kind) ? (
        <Editor key={`${kind} ${key}`} name={{ kind, key }} />
      ) : (
        <Empty>This page edits signs, lexical rules, links and link rules. Choose one from the lists above.</Empty>
      )}
    </LinksFrame>
  );
}

function Editor({ name }: { name: ItemName & { kind: SignKind } }) {
  const [latest, setLatest] = useState<Reading>();
  const [good, setGood] = useState<Reading>();
  const onRead = useCallback((reading: Reading) => {
    setLatest(reading);
    if (!reading.hasErrors) setGood(reading);
  }, []);
  const kind = good?.kind ?? name.kind;
  const draft = good && isSignKind(kind) ? { text: good.text } : undefined;
  const expansion = useExpansion(kind === "link-rule" ? undefined : draft);
  const { data } = expansion;
  const behind = latest?.hasErrors && <span class="tag warning">as it was before the error</span>;
  return (
    <div class="columns">
      <div class="stack">
        <ItemPanel
          name={name}
          template={param("start")}
          wantsFocus
          onRead={onRead}
          onSaved={(saved) => {
            if (!isSameItem(name, saved) || param("start"))
              setParams({ kind: saved.kind, key: saved.key, start: null });
          }}
        />
        {draft && kind === "link-rule" && <RuleTrial draft={draft} />}
        {data && (data.link ? <LinkPanels expansion={data} /> : <SignPanels expansion={data} />)}
      </div>
      <div class="stack">
        {latest?.hasErrors && !good && <Empty>Mend the error to see what the text comes to.</Empty>}
        <ErrorNote error={expansion.error} />
        {draft && kind === "link-rule" && <RuleOutputs draft={draft} actions={behind} />}
        {data?.structure && (
          <Panel title="Feature structure" actions={behind}>
            <Matrix structure={data.structure} label="Feature structure" />
          </Panel>
        )}
      </div>
    </div>
  );
}
