import { useEffect, useMemo, useState } from "preact/hooks";
import { type Api, api, call, hasStatus } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { CodeEditor } from "../editor/CodeEditor";
import { Problems, useCheck } from "../editor/checking";
import type { RunMarks } from "../editor/marks";
import { useLexicon } from "../shell/context";
import { ErrorNote, Note } from "../ui/notes";
import { Panel } from "../ui/page";
import { Key, LayerName } from "../ui/text";
import { toast } from "../ui/toasts";
import { useDraft } from "./drafts";
import { Examples } from "./Examples";
import { ItemActions } from "./ItemActions";
import { type ItemName, KINDS } from "./kinds";
import { loadItem, loadUnlikelyItem } from "./loading";
import { OutdatedNote } from "./OutdatedNote";
import { StaleDraft } from "./StaleDraft";

/** The text that was run, as a draft or as a stored revision, and the steps that explain one word. */
export interface Run {
  word: Api["Word"];
  draft: string | undefined;
  steps: Api["Step"][];
}

interface Props {
  name: ItemName;
  /** The text to start from, for a word that has no entry. */
  template: string | undefined;
  run: Run | undefined;
  vocabulary: Api["Vocabulary"] | undefined;
  wantsFocus: boolean;
  /** Gives the latest unsaved text that has no errors. */
  onTry: (text: string | undefined) => void;
  onSaved: (name: ItemName) => void;
  onSentence: (text: string) => void;
}

export function ItemPanel(props: Props) {
  const { path, at, stamp } = useLexicon();
  const { name } = props;
  const load = props.template ? loadUnlikelyItem : loadItem;
  const loaded = useLoad(async () => (name.key ? load(path, name, at) : null), stamp);
  if (loaded.data !== undefined) return <Editing {...props} loaded={loaded.data} reload={loaded.reload} />;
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
  const { name, loaded, run, onTry } = props;
  const template = props.template ?? KINDS[name.kind].template;
  const { overview, path, at, link, refresh } = useLexicon();
  // What a save returned is shown until the item has been loaded again.
  const [justSaved, setJustSaved] = useState<{ item: Api["Item"]; over: Api["Item"] | null }>();
  const item = justSaved?.over === loaded ? justSaved.item : loaded;
  const isReadOnly = at !== undefined || overview.lexicon.is_archived;
  const [storedDraft, setDraft] = useDraft(name);
  const saved = item?.text ?? null;
  const draft = isReadOnly || storedDraft?.text === saved ? null : storedDraft;
  const text = draft?.text ?? saved ?? template;
  const [chosenLayer, setLayer] = useState("");
  const [message, setMessage] = useState("");
  const action = useAction();
  const targets = item?.save_to ?? overview.save_to;
  const layer = targets.includes(chosenLayer) ? chosenLayer : targets[0];
  const checked = useCheck(text, isReadOnly ? undefined : layer);
  const current = checked?.text === text ? checked : undefined;
  const hasErrors = checked?.problems.some((problem) => problem.severity === "error") ?? false;
  const isStale = draft !== null && draft.base !== saved;
  const isRenamed =
    saved !== null && Boolean(checked?.key) && (checked?.key !== name.key || checked.kind !== name.kind);
  const canSave = !isReadOnly && !isStale && (draft !== null || saved === null);

  const hasDraft = draft !== null;
  useEffect(() => {
    if (!hasDraft) onTry(undefined);
    else if (current && !hasErrors) onTry(current.text);
  }, [hasDraft, current, hasErrors, onTry]);
  useEffect(() => () => onTry(undefined), [onTry]);
  useEffect(() => {
    if (storedDraft && storedDraft.text === saved && !isReadOnly) setDraft(null);
  });

  const edit = (next: string) => {
    action.clear();
    const start = draft ?? { base: saved, etag: item?.etag ?? null };
    setDraft(next === (saved ?? template) ? null : { ...start, text: next });
  };
  const save = (asNew: boolean) =>
    canSave &&
    action.run(async () => {
      const body = { text, message };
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
      const typed = latest.text;
      setDraft(
        typed === text || stored.key !== name.key ? null : { text: typed, base: stored.text, etag: stored.etag },
      );
      setMessage("");
      toast(`Saved “${stored.key}” to “${stored.layer}” as revision ${stored.revision}.`);
      refresh();
      props.onSaved(stored);
    });
  const [latest] = useState({ text });
  latest.text = text;

  const marks = useMemo(() => marksOf(run, item, text), [run, item, text]);
  const emptyTarget = template.indexOf('""');
  return (
    <Panel
      class="item"
      title={
        <>
          {name.key ? <Key name={name.key} /> : `New ${KINDS[name.kind].one}`}
          {item ? <LayerName layer={item.layer} revision={item.revision} /> : name.key && <span class="tag">new</span>}
          {draft && <span class="tag unsaved">unsaved</span>}
        </>
      }
      actions={
        item && (
          <>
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
      {item?.layer.includes("/") && !isReadOnly && <OutdatedNote key={item.layer} item={item} />}
      {isStale && <StaleDraft draft={draft} item={item} onDraft={setDraft} />}
      <CodeEditor
        label="Text of the item"
        text={text}
        onChange={edit}
        onSave={() => !isRenamed && save(false)}
        isReadOnly={isReadOnly}
        vocabulary={props.vocabulary}
        problems={current?.problems}
        marks={marks}
        cursor={props.wantsFocus && saved === null ? (draft ? text.length : emptyTarget + 1) : undefined}
      />
      <Problems problems={checked?.problems ?? []} />
      {!isStale && <ErrorNote error={action.error} />}
      {hasStatus(action.error, 409, 412) && layer && !overview.layers.includes(layer) && (
        <Note tone="info">
          <bdi>{layer}</bdi> has its own version, but is switched off. <a href={link(["addenda"])}>Switch it on</a> to
          see both texts; yours is kept.
        </Note>
      )}
      {!isReadOnly && (
        <form
          class="save row"
          onSubmit={(event) => {
            event.preventDefault();
            save(isRenamed);
          }}
        >
          <input
            class="grow"
            dir="auto"
            aria-label="Message for the history"
            placeholder="What changed? (optional)"
            maxLength={300}
            value={message}
            onInput={(event) => setMessage(event.currentTarget.value)}
          />
          <label class="row">
            <span class="muted">to</span>
            <select aria-label="Save to" value={layer} onChange={(event) => setLayer(event.currentTarget.value)}>
              {targets.map((target) => (
                <option key={target} value={target}>
                  {target.includes("/") ? target : `${target} (everyone)`}
                </option>
              ))}
            </select>
          </label>
          <button type="submit" class="primary" title="Ctrl+S" disabled={!canSave || hasErrors || action.isBusy}>
            {isRenamed ? "Save as new" : "Save"}
          </button>
          {isRenamed && (
            <button type="button" disabled={!canSave || hasErrors || action.isBusy} onClick={() => save(false)}>
              Rename
            </button>
          )}
          <button type="button" disabled={!draft} onClick={() => setDraft(null)}>
            Discard
          </button>
        </form>
      )}
      <Examples examples={checked?.examples ?? []} onSentence={props.onSentence} />
    </Panel>
  );
}
