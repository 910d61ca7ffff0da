import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { LayerName } from "../ui/text";
import { toast } from "../ui/toasts";
import type { Draft } from "./drafts";

interface Props {
  draft: Draft;
  item: Api["Item"] | null;
  onDraft: (draft: Draft | null) => void;
}

/** The item changed while a draft of it was open. Nothing can be saved until the user has seen both texts. */
export function StaleDraft({ draft, item, onDraft }: Props) {
  const action = useAction();
  const theirs = item?.text ?? null;
  const goOnWith = (text: string) => onDraft({ text, base: theirs, etag: item?.etag ?? null });
  const merge = () =>
    action.run(async () => {
      const body = { base: draft.base ?? "", mine: draft.text, theirs: theirs ?? "" };
      const merged = await call(api.POST("/api/v1/merge/", { body }));
      goOnWith(merged.text ?? draft.text);
      toast(
        merged.conflicts
          ? "You both changed the same lines. Choose between the markers."
          : "Merged. Read it, and save.",
      );
    });
  return (
    <div class="note warning stack stale" role="alert">
      <p>
        <b>This item has {theirs === null ? "been removed" : "changed"} since you started editing.</b> Your text is not
        saved, and nothing is lost.
      </p>
      <ErrorNote error={action.error} />
      <div class="row">
        {theirs !== null && (
          <button type="button" class="primary" onClick={merge}>
            Merge both
          </button>
        )}
        <button type="button" onClick={() => goOnWith(draft.text)}>
          Keep mine
        </button>
        <button type="button" onClick={() => onDraft(null)}>
          Discard mine
        </button>
      </div>
      {theirs !== null && item && (
        <div>
          <h3>
            Saved meanwhile <LayerName layer={item.layer} revision={item.revision} />
          </h3>
          <Diff before={draft.base} after={theirs} isWhole />
        </div>
      )}
      <div>
        <h3>Yours</h3>
        <Diff before={draft.base} after={draft.text} isWhole />
      </div>
    </div>
  );
}
