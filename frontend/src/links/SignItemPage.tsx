import type { ComponentChildren } from "preact";
import { useCallback, useEffect, useState } from "preact/hooks";
import { Rerun } from "../examples/Rerun";
import { SignImpact } from "../impact/SignImpact";
import { ItemPanel, type Reading, type Trial } from "../items/ItemPanel";
import { type ItemName, isSameItem, isSignKind, itemParam, KINDS, type SignKind } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { address, navigate, param, segments, setParams } from "../shell/router";
import { Matrix } from "../structures/Matrix";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { LinkPanels } from "./LinkPanels";
import { LinksFrame } from "./LinksFrame";
import { useExpansion } from "./loading";
import { RuleOutputs } from "./RuleOutputs";
import { RuleTrial } from "./RuleTrial";
import { SchemaPanel } from "./SchemaPanel";
import { SignPanels } from "./SignPanels";
import { VirtualEntries } from "./VirtualEntries";

/** Addresses of items lead to the sentence page, which opens these kinds only among the steps of a translation. */
export function ToSignItemPage() {
  const to = address([...segments(), "links", "item"], { ...itemParam(), at: param("at") });
  useEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}

export function SignItemPage() {
  const { kind = "link", key = "" } = itemParam() ?? {};
  // Kept here, because saving a new item gives it a new editor.
  const [saved, setSaved] = useState<{ name: ItemName; count: number }>();
  const onSaved = (name: ItemName) => setSaved({ name, count: (saved?.count ?? 0) + 1 });
  const isPair = useLexicon().overview.lexicon.kind === "pair";
  const rerun = isPair && saved && isSameItem({ kind, key }, saved.name) && <Rerun key={saved.count} />;
  return (
    <LinksFrame view="item" title={key || `New ${KINDS[kind].one}`}>
      {isSignKind(kind) ? (
        <Editor key={`${kind} ${key}`} name={{ kind, key }} rerun={rerun} onSaved={onSaved} />
      ) : (
        <Empty>
          This page edits signs, lexical rules, links, link rules and schemas. Choose one from the lists above.
        </Empty>
      )}
    </LinksFrame>
  );
}

interface EditorProps {
  name: ItemName & { kind: SignKind };
  rerun: ComponentChildren;
  onSaved: (name: ItemName) => void;
}

function Editor({ name, rerun, onSaved }: EditorProps) {
  const [latest, setLatest] = useState<Reading>();
  const [good, setGood] = useState<Reading>();
  const onRead = useCallback((reading: Reading) => {
    setLatest(reading);
    if (!reading.hasErrors) setGood(reading);
  }, []);
  const [trial, setTrial] = useState<Trial>();
  const onTry = useCallback((_: ItemName, next: Trial | undefined) => setTrial(next), []);
  const kind = good?.kind ?? name.kind;
  const draft = good && isSignKind(kind) ? { text: good.text } : undefined;
  const expansion = useExpansion(kind === "link-rule" || kind === "schema" ? undefined : draft);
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
          onTry={onTry}
          onSaved={(saved) => {
            onSaved(saved);
            if (!isSameItem(name, saved) || param("start"))
              setParams({ kind: saved.kind, key: saved.key, start: null });
          }}
        />
        {draft && kind === "link-rule" && <RuleTrial draft={draft} />}
        {data?.link && <LinkPanels expansion={data} />}
        <VirtualEntries signs={data?.virtual} isOfLink={Boolean(data?.link)} />
        {data && !data.link && <SignPanels expansion={data} />}
      </div>
      <div class="stack">
        {latest?.hasErrors && !good && <Empty>Mend the error to see what the text comes to.</Empty>}
        <ErrorNote error={expansion.error} />
        {trial ? <SignImpact title="If you save" change={{ draft: trial.draft, layer: trial.layer }} /> : rerun}
        {draft && kind === "link-rule" && <RuleOutputs draft={draft} actions={behind} />}
        {kind === "schema" && good?.key && <SchemaPanel name={good.key} />}
        {data?.structure && (
          <Panel title="Feature structure" actions={behind}>
            <Matrix structure={data.structure} label="Feature structure" />
          </Panel>
        )}
      </div>
    </div>
  );
}
