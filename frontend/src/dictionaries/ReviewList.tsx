import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { param, setParams, withParams } from "../shell/router";
import { describeError, ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager } from "../ui/page";
import { Key, Message } from "../ui/text";
import { toast } from "../ui/toasts";

type Note = Api["DictionaryNote"];

const SHOWN = { open: "Open", done: "Done", all: "Open and done" };
const NOTES = "/api/v1/lexicons/{lexicon}/dictionaries/{dictionary}/notes/";

function Reasons({ reasons }: { reasons: Api["NoteReason"][] }) {
  const row = (reason: string | undefined, open: number) => (
    <a
      key={reason}
      href={withParams({ reason, page: null })}
      aria-current={reason === param("reason") ? "true" : undefined}
    >
      <span>{reason ?? "All reasons"}</span>
      <span class="muted">
        {open.toLocaleString()}
        <span class="unseen"> open</span>
      </span>
    </a>
  );
  return (
    <nav class="panel reasons" aria-label="Reasons">
      {row(
        undefined,
        reasons.reduce((sum, each) => sum + each.open, 0),
      )}
      {reasons.map((each) => row(each.reason, each.open))}
    </nav>
  );
}

function NoteLine({ note, onMark }: { note: Note; onMark?: (isDone: boolean) => Promise<unknown> }) {
  const { link, at } = useLexicon();
  const [isDone, setDone] = useState(note.done_by !== null);
  const mark = (next: boolean) => {
    setDone(next);
    onMark?.(next).catch((error) => {
      setDone(!next);
      toast(describeError(error));
    });
  };
  return (
    <li class={isDone ? "review-note done" : "review-note"}>
      <div>
        <p>
          {note.key && (
            <a href={link([], { kind: "entry", key: note.key, at })}>
              <Key name={note.key} />
            </a>
          )}{" "}
          <span class="muted">
            {note.line > 0 && `line ${note.line}`}
            {param("reason") === undefined && ` · ${note.reason}`}
          </span>
        </p>
        <p>
          <Message text={note.detail} />
        </p>
      </div>
      <label class="row" title={note.done_by ? `Marked by ${note.done_by}` : undefined}>
        <input
          type="checkbox"
          checked={isDone}
          disabled={!onMark}
          onChange={(event) => mark(event.currentTarget.checked)}
        />
        Done<span class="unseen">: {note.key || `line ${note.line}`}</span>
      </label>
    </li>
  );
}

export function ReviewList({ dictionary }: { dictionary: Api["DictionaryRow"] }) {
  const { path: lexicon, at, stamp, refresh } = useLexicon();
  const path = { ...lexicon, dictionary: dictionary.id };
  const show = (Object.keys(SHOWN) as (keyof typeof SHOWN)[]).find((each) => each === param("show")) ?? "open";
  const query = { reason: param("reason"), show, page: currentPage(), at };
  // A ticked note stays in the list until the page is turned, so that a slip can be taken back. The counts follow.
  const notes = useLoad(() => call(api.GET(NOTES, { params: { path, query } })), query);
  const counts = useLoad(() => call(api.GET(NOTES, { params: { path, query: { at } } })), stamp);
  const mark = (note: Note) => (isDone: boolean) =>
    call(api.PUT(`${NOTES}{note}/`, { params: { path: { ...path, note: note.id } }, body: { is_done: isDone } })).then(
      refresh,
    );
  if (!dictionary.notes) return <Empty>Nothing in this dictionary needs a second look.</Empty>;
  const mayEdit = notes.data?.may_edit && at === undefined;
  return (
    <>
      <div class="row">
        <p class="grow muted">
          All of this was imported, but no rule could settle it. Open the entry, correct it if need be, and tick Done.
        </p>
        <select
          aria-label="Notes to show"
          value={show}
          onChange={(event) => setParams({ show: event.currentTarget.value, page: null })}
        >
          {Object.entries(SHOWN).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <ErrorNote error={notes.error} />
      {notes.data && (
        <div class="review-list">
          <Reasons reasons={(counts.data ?? notes.data).reasons} />
          <div class="stack">
            {notes.data.results.length ? (
              <ul class="panel lines">
                {notes.data.results.map((note) => (
                  <NoteLine key={note.id} note={note} onMark={mayEdit ? mark(note) : undefined} />
                ))}
              </ul>
            ) : (
              <p class="panel empty">
                {query.page > 1
                  ? "The list ends before this page."
                  : show === "done"
                    ? "None is done yet."
                    : "All done."}
              </p>
            )}
            <Pager of={notes.data} />
          </div>
        </div>
      )}
    </>
  );
}
