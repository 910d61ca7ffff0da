import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { loadUnlikelyItem } from "../items/loading";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { ErrorNote } from "../ui/notes";
import { Panel } from "../ui/page";
import { toast } from "../ui/toasts";
import { RowsEditor } from "./RowsEditor";
import { TreeDrawing } from "./TreeDrawing";

interface Props {
  selection: Api["Selection"];
  vocabulary: Api["Vocabulary"] | undefined;
  /** The rows being corrected, if any. */
  rows: Api["Row"][] | undefined;
  /** Whether `selection` answers to those rows. */
  isSettled: boolean;
  onRows: (rows: Api["Row"][] | undefined) => void;
  onChoose: (word: Api["Word"]) => void;
}

const ORIGINS = {
  given: "from the file",
  sample: "sample tree",
  parser: "from the parser",
  grammar: "rough, from the grammar",
  unparsed: "not parsed",
};

export function TreePanel({ selection, vocabulary, rows, isSettled, onRows, onChoose }: Props) {
  const { overview, path, at, refresh } = useLexicon();
  const [layer, setLayer] = useState<string>();
  const action = useAction();
  const keep = () =>
    action.run(async () => {
      const query = { kind: "tree" as const, key: selection.tree_key };
      const body = { text: selection.tree_text, message: "Correct the tree" };
      const old = await loadUnlikelyItem(path, query);
      const stored = await call(
        old?.text
          ? api.PUT("/api/v1/lexicons/{lexicon}/item/", {
              params: { path, query: { ...query, layer }, header: { "If-Match": old.etag } },
              body,
            })
          : api.POST("/api/v1/lexicons/{lexicon}/items/", { params: { path, query: { layer } }, body }),
      );
      toast(`Kept in “${stored.layer}”. This sentence now always gets this tree.`);
      onRows(undefined);
      refresh();
    });
  return (
    <Panel
      title={
        <>
          Tree <span class={rows ? "tag unsaved" : "tag"}>{rows ? "being corrected" : ORIGINS[selection.origin]}</span>
        </>
      }
      actions={
        rows ? (
          <>
            <button type="button" onClick={() => onRows(undefined)}>
              Cancel
            </button>
            <LayerMenu
              label="Keep in"
              layer={layer ?? overview.save_to[0]}
              targets={overview.save_to}
              onLayer={setLayer}
            />
            <button type="button" class="primary" disabled={!isSettled || action.isBusy} onClick={keep}>
              Keep as sample tree
            </button>
          </>
        ) : (
          at === undefined && (
            <button type="button" class="link" onClick={() => onRows(selection.rows)}>
              Correct the tree
            </button>
          )
        )
      }
    >
      <ErrorNote error={action.error} />
      <TreeDrawing
        tree={selection}
        label="Drawing of the tree"
        current={selection.words[selection.explained - 1]?.decided_by ?? selection.explained}
        matches={selection.steps.filter((step) => step.fired).flatMap((step) => step.matches)}
        onChoose={(id) => onChoose(selection.words[id - 1] as Api["Word"])}
      />
      {rows && vocabulary && <RowsEditor rows={rows} vocabulary={vocabulary} onRows={onRows} />}
    </Panel>
  );
}
