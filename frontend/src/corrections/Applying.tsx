import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { UndoButton } from "../history/UndoButton";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { ErrorNote, Note } from "../ui/notes";
import { Field } from "../ui/page";
import { counted } from "../ui/text";
import type { Job } from "./states";

export function ApplyForm(props: { job: Job; count: number; leftOut: string[]; onApplied: () => void }) {
  const { job, count } = props;
  const { overview, path, refresh } = useLexicon();
  const [layer, setLayer] = useState(job.layer);
  const action = useAction();
  const apply = async (propose_as?: string) => {
    const params = { path: { job: job.id }, query: { layer } };
    await call(api.POST("/api/v1/learning/{job}/apply/", { params, body: { leave_out: props.leftOut, propose_as } }));
    props.onApplied();
    refresh();
  };
  const entries = counted(count, "entry", "entries");
  return (
    <>
      <div class="row">
        <p class="grow muted">Nothing is stored yet. Untick the entries that you do not want.</p>
        <LayerMenu
          label="Apply to"
          layer={layer}
          targets={[...new Set([job.layer, ...overview.save_to])]}
          onLayer={setLayer}
        />
        <button type="button" class="primary" disabled={!count} onClick={() => action.run(() => apply())}>
          Apply {entries}
        </button>
        {layer !== path.lexicon && (
          <FormButton
            label="Apply and propose"
            disabled={!count}
            title={`Propose ${entries} for ${path.lexicon}`}
            confirm="Propose"
            onSubmit={(field) => apply(field("title"))}
          >
            <Field label="Title">
              <input name="title" dir="auto" required maxLength={300} defaultValue={`Learned from ${job.file_name}`} />
            </Field>
            <p class="muted">
              They are saved to <bdi>{layer}</bdi>. Reviewers see them, and nothing else of it.
            </p>
          </FormButton>
        )}
      </div>
      <ErrorNote error={action.error} />
    </>
  );
}

export function Applied({ applied: { layer, version, size, proposal, is_undone } }: { applied: Api["Applied"] }) {
  const { path, link } = useLexicon();
  const addendum = layer === path.lexicon ? undefined : layer;
  return (
    <div class="row">
      <div class="grow">
        <Note tone={is_undone ? "info" : "success"}>
          Applied {counted(size, "entry", "entries")} as{" "}
          <a href={link(["history", version], { layer: addendum })}>version {version}</a> of <bdi>{layer}</bdi>
          {is_undone ? ", and undone since." : "."}{" "}
          {proposal && <a href={link(["review", proposal])}>See the proposal</a>}
        </Note>
      </div>
      {!is_undone && <UndoButton label="Undo" layer={addendum} version={version} size={size} />}
    </div>
  );
}
