import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Api, api, call, hasStatus, type Kind } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { CodeEditor } from "../editor/CodeEditor";
import { Problems, useCheck } from "../editor/checking";
import type { RunMarks } from "../editor/marks";
import { useSignVocabulary } from "../editor/signCompletion";
import { NotationHelp } from "../links/NotationHelp";
import { templateOf } from "../links/templates";
import { useLexicon } from "../shell/context";
import { withParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Panel } from "../ui/page";
import { Key, LayerName } from "../ui/text";
import { toast } from "../ui/toasts";
import { useDraft, useSaveOptions } from "./drafts";
import { Examples } from "./Examples";
import { ItemActions } from "./ItemActions";
import { type ItemName, isSignKind, KINDS, SEF_SAMPLE, sefTemplate } from "./kinds";
import { loadItem, loadUnlikelyItem } from "./loading";
import { OutdatedNote } from "./OutdatedNote";
import { SaveForm } from "./SaveForm";
import { StaleDraft } from "./StaleDraft";

/** The text that was run, as a draft or as a stored revision, and the steps that explain one word. */
export interface Run {
  word: Api["Word"];
  draft: string | undefined;
  steps: Api["Step"][];
}

/** The latest unsaved text that had no errors. It `isBehind` while the text in the editor has one. */
export interface Trial {
  name: ItemName;
  draft: string;
  layer: string | undefined;
  isBehind: boolean;
}

/** A text in the editor, saved or not, once it has been checked. */
export interface Reading {
  text: string;
  kind: Kind | null;
  key: string | null;
  hasErrors: boolean;
}

interface Props {
  name: ItemName;
  /** The text to start from, for a word that has no entry. */
  template: string | undefined;
  /** A text to put in the editor, as if it had been typed there. */
  offer?: { text: string; onTaken: () => void };
  run?: Run;
  vocabulary?: Api["Vocabulary"];
  wantsFocus: boolean;
  onRead?: (reading: Reading) => void;
  onTry?: (name: ItemName, trial: Trial | undefined) => void;
  onSaved: (name: ItemName) => void;
  onSentence?: (text: string) => void;
}

export function ItemPanel(props: Props) {
  const { path, at, stamp } = useLexicon();
  const { name } = props;
  const load = props.template ? loadUnlikelyItem : loadItem;
  const loaded = useLoad(async () => (name.key ? load(path, name, at) : null), stamp);
  // A new entry does not wait, or the first letters typed into it would be lost.
  const item = loaded.data ?? (loaded.data === null || props.template ? null : undefined);
  if (item !== undefined) return <Editing {...props} loaded={item} reload={loaded.reload} />;
  return (
    <Panel title={<Key name={name.key} />} class="item">
      <ErrorNote error={loaded.error} />
    </Panel>
  );
}

function marksOf(run: Run | undefined, item: Api["Item"] | null, text: string): RunMarks | undefined {
  if (!run) return { fired: [], failed: [] };
  const { word } = run;
  const isStored = item && word.entry === item.key && word.layer === item.layer && word.revision === item.revision;
  const ran = word.layer === "draft" ? run.draft : isStored && item.kind === "entry" ? item.text : undefined;
  if (ran === undefined) return { fired: [], failed: [] };
  if (ran !== text) return undefined;
  const own = run.steps.filter((step) => step.depth === 0);
  return {
    fired: own.filter((step) => step.fired).map((step) => step.place),
    failed: own.flatMap((step) => step.reasons),
  };
}

function Editing(props: Props & { loaded: Api["Item"] | null; reload: () => void }) {
  const { name, loaded, run, onTry, onRead } = props;
  const signKind = isSignKind(name.kind) ? name.kind : undefined;
  const signVocabulary = useSignVocabulary(Boolean(signKind));
  const [isSef, setSef] = useState(false);
  const { overview, path, at, link, refresh } = useLexicon();
  const usual =
    props.template ?? (signKind ? templateOf(signKind, overview.lexicon) : (KINDS[name.kind].template ?? ""));
  const template = isSef ? sefTemplate(name.key) : usual;
  // What a save returned is shown until the item has been loaded again.
  const [justSaved, setJustSaved] = useState<{ item: Api["Item"]; over: Api["Item"] | null }>();
  const item = justSaved?.over === loaded ? justSaved.item : loaded;
  const isReadOnly = at !== undefined || overview.lexicon.is_archived;
  const [storedDraft, setDraft] = useDraft(name);
  const saved = item?.text ?? null;
  const draft = isReadOnly || storedDraft?.text === saved ? null : storedDraft;
  const text = draft?.text ?? saved ?? template;
  const [options, setOptions] = useSaveOptions(name);
  const action = useAction();
  const targets = item?.save_to ?? overview.save_to;
  const layer = targets.find((target) => target === options?.layer) ?? targets[0];
  const checked = useCheck(text, isReadOnly ? undefined : layer);
  const current = checked?.text === text ? checked : undefined;
  const hasErrors = checked?.problems.some((problem) => problem.severity === "error") ?? false;
  const isStale = draft !== null && draft.base !== saved;
  const isRenamed =
    saved !== null && Boolean(checked?.key) && (checked?.key !== name.key || checked.kind !== name.kind);
  const isUntouched = draft === null && saved === null;

  const hasDraft = draft !== null;
  const lastGood = useRef<string | undefined>(undefined);
  useEffect(() => {
    if (hasDraft && !current) return;
    if (!hasDraft || !hasErrors) lastGood.current = hasDraft ? current?.text : undefined;
    const tried = { kind: name.kind, key: name.key };
    onTry?.(tried, lastGood.current ? { name: tried, draft: lastGood.current, layer, isBehind: hasErrors } : undefined);
  }, [hasDraft, current, hasErrors, layer, name.kind, name.key, onTry]);
  useEffect(() => {
    if (checked) onRead?.({ text: checked.text, kind: checked.kind, key: checked.key, hasErrors });
  }, [checked, hasErrors, onRead]);
  useEffect(() => {
    if (storedDraft && storedDraft.text === saved && !isReadOnly) setDraft(null);
  });

  const edit = (next: string) => {
    action.clear();
    const start = draft ?? { base: saved, etag: item?.etag ?? null };
    setDraft(next === (saved ?? template) ? null : { ...start, text: next });
  };
  useEffect(() => {
    if (!props.offer) return;
    edit(props.offer.text);
    props.offer.onTaken();
  });
  const save = (asNew: boolean) =>
    action.run(async () => {
      const body = { text, message: options?.message };
      const request =
        item && saved !== null && !asNew
          ? api.PUT("/api/v1/lexicons/{lexicon}/item/", {
              params: { path, query: { ...name, layer }, header: { "If-Match": item.etag } },
              body,
            })
          : api.POST("/api/v1/lexicons/{lexicon}/items/", { params: { path, query: { layer } }, body });
      const stored = await call(request).catch((error) => {
        if (hasStatus(error, 409, 412)) props.reload();
        throw error;
      });
      if (stored.key === name.key && stored.kind === name.kind) setJustSaved({ item: stored, over: loaded });
      // What was typed while the save was under way stays as a new draft.
      const typed = latest.current;
      setDraft(
        typed === text || stored.key !== name.key ? null : { text: typed, base: stored.text, etag: stored.etag },
      );
      setOptions(null);
      if (stored.key !== name.key) onTry?.(name, undefined);
      const wasBeneath = item && overview.addenda.indexOf(stored.layer) > overview.addenda.indexOf(item.layer);
      const moved = wasBeneath && item.layer.includes("/") ? " That addendum is now on top of your stack." : "";
      toast(`Saved “${stored.key}” to “${stored.layer}” as revision ${stored.revision}.${moved}`);
      refresh();
      props.onSaved(stored);
    });
  const latest = useRef(text);
  latest.current = text;
  // A sign that was started for a word is worth saving as it stands.
  const isPrepared = Boolean(signKind && name.key && props.template && isUntouched);
  const lacksWord = name.kind === "link" && isUntouched && text.includes('""');
  const canSave = (hasDraft || isPrepared) && !isStale;
  const discard = () => {
    setDraft(null);
    setOptions(null);
  };

  const firstCursor = Math.max(signKind ? text.indexOf('""') + 1 || text.lastIndexOf("\n") : text.lastIndexOf('"'), 0);
  const marks = useMemo(() => marksOf(run, item, text), [run, item, text]);
  return (
    <Panel
      class="item"
      title={
        <>
          {name.key ? <Key name={name.key} /> : `New ${KINDS[name.kind].one}`}
          {signKind && name.key && <span class="category">{KINDS[signKind].one}</span>}
          {item ? <LayerName layer={item.layer} revision={item.revision} /> : name.key && <span class="tag">new</span>}
          {draft && <span class="tag unsaved">unsaved</span>}
        </>
      }
      actions={
        item && (
          <>
            {name.kind === "entry" && saved !== null && (
              <a href={link(["entries", "concordance"], { key: name.key, at })}>Concordance</a>
            )}
            <a href={link(["entries", "history"], { ...name, at })}>History</a>
            {!isReadOnly && <ItemActions item={item} layer={layer} />}
          </>
        )
      }
    >
      {item && saved === null && (
        <Note tone="info">
          <bdi>{item.layer}</bdi> hides this item. Unhide it, or write a new one here.
        </Note>
      )}
      {signKind && name.key && !item && !props.template && (
        <Note tone="info">No layer has this {KINDS[signKind].one}. What follows is a pattern for a new one.</Note>
      )}
      {item?.layer.includes("/") && !isReadOnly && <OutdatedNote key={item.layer} item={item} />}
      {isStale && <StaleDraft draft={draft} item={item} onDraft={setDraft} />}
      <CodeEditor
        key={isSef}
        label="Text of the item"
        text={text}
        onChange={edit}
        onSave={() => canSave && save(isRenamed)}
        isReadOnly={isReadOnly}
        vocabulary={props.vocabulary}
        signVocabulary={signVocabulary}
        problems={lacksWord ? undefined : current?.problems}
        marks={marks}
        cursor={(props.wantsFocus || isSef) && saved === null ? firstCursor : undefined}
      />
      {lacksWord ? (
        <p class="aside">Type the translation between the quotes.</p>
      ) : (
        <Problems problems={checked?.problems ?? []} />
      )}
      {!isStale && <ErrorNote error={action.error} />}
      {hasStatus(action.error, 409, 412) && layer && !overview.layers.includes(layer) && (
        <Note tone="info">
          <bdi>{layer}</bdi> has its own version, but is switched off. <a href={link(["addenda"])}>Switch it on</a> to
          see both texts; yours is kept.
        </Note>
      )}
      {hasStatus(action.error, 409) && checked?.kind && checked.key && checked.key !== name.key && (
        <p class="aside">
          <a href={withParams({ kind: checked.kind, key: checked.key })}>
            Open <Key name={checked.key} />
          </a>{" "}
          to change or override it. This text is kept.
        </p>
      )}
      {isUntouched && name.kind === "entry" && !isReadOnly && (
        <p class="aside">
          Type the target between the quotes, or{" "}
          <button type="button" class="link" onClick={() => setSef(!isSef)}>
            write it in {isSef ? "the entry language" : "SEF"}
          </button>
          .
          {isSef && (
            <>
              {" "}
              With a test, it looks like <code>{SEF_SAMPLE}</code>
            </>
          )}
          {props.template && !isSef && (
            <>
              {" "}
              If the word needs none,{" "}
              <button type="button" class="link" onClick={() => save(true)}>
                save it as absorbed
              </button>
              .
            </>
          )}
        </p>
      )}
      {!isReadOnly && (
        <SaveForm
          options={options ?? {}}
          layer={layer}
          targets={targets}
          canSave={canSave && !hasErrors && !action.isBusy}
          isRenamed={isRenamed}
          onOptions={setOptions}
          onSave={(asNew) => canSave && save(asNew)}
          onDiscard={draft ? discard : undefined}
        />
      )}
      {props.onSentence && <Examples examples={checked?.examples ?? []} onSentence={props.onSentence} />}
      {signKind && !isReadOnly && <NotationHelp kind={signKind} isOpen={saved === null} />}
    </Panel>
  );
}
