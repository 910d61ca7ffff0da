import { api, call } from "../api/client";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { counted } from "../ui/text";
import { toast } from "../ui/toasts";

interface Props {
  label: string;
  /** An addendum, or undefined for the lexicon itself. */
  layer: string | undefined;
  version: number;
  size: number;
}

export function UndoButton({ label, layer, version, size }: Props) {
  const { path, link, refresh } = useLexicon();
  const undo = async () => {
    const params = { path: { ...path, version }, query: { layer } };
    const made = await call(api.POST("/api/v1/lexicons/{lexicon}/versions/{version}/undo/", { params }));
    toast(`Undone, as version ${made.version}.`);
    navigate(link(["history"], { layer }));
    refresh();
  };
  return (
    <FormButton label={label} title={`Undo version ${version}?`} confirm="Undo" onSubmit={undo}>
      <p>
        A new version takes back its changes to {counted(size, "item")}. Later edits are kept, and so is this version.
      </p>
    </FormButton>
  );
}
