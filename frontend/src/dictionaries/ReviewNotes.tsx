import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { describeError } from "../ui/notes";
import { Key, Message } from "../ui/text";
import { toast } from "../ui/toasts";

export const NOTES = "/api/v1/lexicons/{lexicon}/dictionaries/{dictionary}/notes/";

interface Props {
  dictionary: number;
  page: Api["NotePage"];
  hasKeys?: boolean;
  hasReasons?: boolean;
}

function NoteLine({ note, dictionary, page, hasKeys, hasReasons }: Props & { note: Api["DictionaryNote"] }) {
  const { path, link, at, refresh } = useLexicon();
  const [isDone, setDone] = useState(note.done_by !== null);
  const mark = (next: boolean) => {
    setDone(next);
    const params = { path: { ...path, dictionary, note: note.id } };
    call(api.PUT(`${NOTES}{note}/`, { params, body: { is_done: next } })).then(refresh, (error) => {
      setDone(!next);
      toast(describeError(error));
    });
  };
  return (
    <li class={isDone ? "review-note done" : "review-note"}>
      <div>
        <p>
          {!hasKeys && <span class="tag warning">to review</span>}
          {hasKeys && note.key && (
            <a href={link([], { kind: "entry", key: note.key, at })}>
              <Key name={note.key} />
            </a>
          )}{" "}
          <span class="muted">
            {[note.line && `line ${note.line}`, hasReasons && note.reason].filter(Boolean).join(" · ")}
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
          disabled={!page.may_edit || at !== undefined}
          onChange={(event) => mark(event.currentTarget.checked)}
        />
        Done<span class="unseen">: {note.key || `line ${note.line}`}</span>
      </label>
    </li>
  );
}

export function ReviewNotes(props: Props) {
  return (
    <ul class="lines">
      {props.page.results.map((note) => (
        <NoteLine key={note.id} note={note} {...props} />
      ))}
    </ul>
  );
}

/** The open notes on one entry. */
export function EntryNotes({ dictionary, entry }: { dictionary: number; entry: string }) {
  const { path, at } = useLexicon();
  const params = { path: { ...path, dictionary }, query: { key: entry, at } };
  const page = useLoad(() => call(api.GET(NOTES, { params })), params).data;
  return page?.count ? <ReviewNotes dictionary={dictionary} page={page} hasReasons /> : null;
}
