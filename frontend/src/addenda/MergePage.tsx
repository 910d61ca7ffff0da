import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { CodeEditor } from "../editor/CodeEditor";
import { Problems, useCheck, useVocabulary } from "../editor/checking";
import { useSignVocabulary } from "../editor/signCompletion";
import { isSignKind, itemParam, kindParam } from "../items/kinds";
import { useLexicon, useUser } from "../shell/context";
import { navigate } from "../shell/router";
import { useStored } from "../shell/storage";
import { Diff } from "../ui/Diff";
import { ErrorNote, Note } from "../ui/notes";
import { Page, Panel } from "../ui/page";
import { counted, Key } from "../ui/text";
import { toast } from "../ui/toasts";

const ROUTE = "/api/v1/lexicons/{lexicon}/addenda/{owner}/{name}/merge/";

interface MergingProps {
  ways: Api["ThreeWays"];
  storageKey: string;
  resolve: (choice: Api["MergeChoiceRequest"]) => Promise<void>;
}

function Merging({ ways, storageKey, resolve }: MergingProps) {
  const [typed, setTyped] = useStored<{ text: string; etag: string }>(storageKey);
  const text = typed?.text ?? ways.merged.text ?? "";
  const checked = useCheck(text);
  const vocabulary = useVocabulary();
  const signVocabulary = useSignVocabulary(isSignKind(kindParam()));
  const action = useAction();
  const choose = (resolution: Api["MergeChoiceRequest"]["resolution"]) =>
    action.run(() => resolve({ resolution, text }).then(() => setTyped(null)));
  const hasMarkers = /^<{7} /m.test(text);
  const hasTexts = ways.mine !== null && ways.main !== null;
  return (
    <>
      <div class="columns">
        <Panel title="What main changed">
          <Diff before={ways.base} after={ways.main} isWhole />
        </Panel>
        <Panel title="What you changed">
          <Diff before={ways.base} after={ways.mine} isWhole />
        </Panel>
      </div>
      <Panel title={hasTexts ? "Both together" : "Choose one"}>
        {!hasTexts && (
          <Note tone="warning">
            {ways.mine === null ? "You hide an item that main has changed." : "Main has removed the item."}
          </Note>
        )}
        {hasTexts && hasMarkers && (
          <Note tone="warning">
            You both changed the same lines, in {counted(ways.merged.conflicts, "place")}. Keep what is right, and
            delete the marker lines.
          </Note>
        )}
        {typed && typed.etag !== ways.etag && (
          <Note tone="warning">
            The item has changed again since you began this merge.{" "}
            <button type="button" class="link" onClick={() => setTyped(null)}>
              Start from the new merge
            </button>
          </Note>
        )}
        {hasTexts && (
          <>
            <CodeEditor
              label="Merged text"
              text={text}
              onChange={(next) => setTyped({ text: next, etag: typed?.etag ?? ways.etag })}
              onSave={() => choose("merged")}
              vocabulary={vocabulary}
              signVocabulary={signVocabulary}
              problems={checked?.text === text ? checked.problems : undefined}
            />
            <Problems problems={hasMarkers ? [] : (checked?.problems ?? [])} />
          </>
        )}
        <ErrorNote error={action.error} />
        <div class="row padded">
          {hasTexts && (
            <button
              type="button"
              class="primary"
              disabled={hasMarkers || action.isBusy}
              onClick={() => choose("merged")}
            >
              Save the merge
            </button>
          )}
          <button type="button" onClick={() => choose("mine")}>
            Keep mine as it is
          </button>
          <button type="button" onClick={() => choose("main")}>
            Take main's, and drop mine
          </button>
        </div>
      </Panel>
    </>
  );
}

export function MergePage({ owner, name }: { owner: string; name: string }) {
  const { path: lexicon, stamp, link, refresh } = useLexicon();
  const path = { ...lexicon, owner, name };
  const query = itemParam() ?? { kind: "entry" as const, key: "" };
  const loaded = useLoad(() => call(api.GET(ROUTE, { params: { path, query } })), [query, stamp]);
  const ways = loaded.data;
  const back = { href: link(["addenda", owner, name]), name: `${owner}/${name}` };
  const storageKey = `merge/${useUser().username}/${JSON.stringify([path, query])}`;
  const resolve = (etag: string) => async (body: Api["MergeChoiceRequest"]) => {
    await call(api.POST(ROUTE, { params: { path, query, header: { "If-Match": etag } }, body })).catch((error) => {
      loaded.reload();
      throw error;
    });
    toast(`“${query.key}” is up to date with main.`);
    navigate(back.href);
    refresh();
  };
  return (
    <Page
      title={query.key}
      heading={<Key name={query.key} />}
      back={back}
      lead={ways?.is_outdated && "Main has changed since this override began. Yours still applies until you choose."}
    >
      <ErrorNote error={loaded.error} />
      {ways?.is_outdated ? (
        <Merging key={storageKey} ways={ways} storageKey={storageKey} resolve={resolve(ways.etag)} />
      ) : (
        ways && (
          <Panel title="The addendum beside main">
            <Diff before={ways.main} after={ways.mine} isWhole />
          </Panel>
        )
      )}
    </Page>
  );
}
