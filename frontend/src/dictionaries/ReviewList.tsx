import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { param, setParams, withParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager } from "../ui/page";
import { NOTES, ReviewNotes } from "./ReviewNotes";

const SHOWN = { open: "Open", done: "Done", all: "Open and done" };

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

export function ReviewList({ dictionary }: { dictionary: Api["DictionaryRow"] }) {
  const { path: lexicon, at, stamp } = useLexicon();
  const path = { ...lexicon, dictionary: dictionary.id };
  const show = (Object.keys(SHOWN) as (keyof typeof SHOWN)[]).find((each) => each === param("show")) ?? "open";
  const query = { reason: param("reason"), show, page: currentPage(), at };
  // A ticked note stays in the list until the page is turned, so that a slip can be taken back. The counts follow.
  const notes = useLoad(() => call(api.GET(NOTES, { params: { path, query } })), query);
  const counts = useLoad(() => call(api.GET(NOTES, { params: { path, query: { at } } })), stamp);
  if (!dictionary.notes) return <Empty>Nothing in this dictionary needs a second look.</Empty>;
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
              <div class="panel">
                <ReviewNotes
                  dictionary={dictionary.id}
                  page={notes.data}
                  hasKeys
                  hasReasons={query.reason === undefined}
                />
              </div>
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
