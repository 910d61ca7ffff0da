import { useLexicon } from "../shell/context";
import type { SaveOptions } from "./drafts";

interface Props {
  options: SaveOptions;
  layer: string | undefined;
  targets: string[];
  canSave: boolean;
  isRenamed: boolean;
  onOptions: (options: SaveOptions) => void;
  onSave: (asNew: boolean) => void;
  onDiscard: (() => void) | undefined;
}

export function LayerMenu(props: {
  layer: string | undefined;
  targets: string[];
  label: string;
  onLayer: (layer: string) => void;
}) {
  const { path } = useLexicon();
  return (
    <select aria-label={props.label} value={props.layer} onChange={(event) => props.onLayer(event.currentTarget.value)}>
      {props.targets.map((target) => (
        <option key={target} value={target}>
          {target === path.lexicon ? `${target} (everyone)` : target}
        </option>
      ))}
    </select>
  );
}

export function SaveForm({ options, layer, targets, canSave, isRenamed, onOptions, onSave, onDiscard }: Props) {
  const submit = (event: Event) => {
    event.preventDefault();
    onSave(isRenamed);
  };
  return (
    <form
      class="save row"
      onSubmit={submit}
      onKeyDown={(event) => event.key === "s" && (event.ctrlKey || event.metaKey) && submit(event)}
    >
      <input
        class="grow"
        dir="auto"
        aria-label="Message for the history"
        placeholder="What changed? (optional)"
        maxLength={300}
        value={options.message ?? ""}
        onInput={(event) => onOptions({ ...options, message: event.currentTarget.value })}
      />
      <span class="muted">to</span>
      <LayerMenu
        label="Save to"
        layer={layer}
        targets={targets}
        onLayer={(chosen) => onOptions({ ...options, layer: chosen })}
      />
      <button type="submit" class="primary" title="Ctrl+S" disabled={!canSave}>
        {isRenamed ? "Save as new" : "Save"}
      </button>
      {isRenamed && (
        <button type="button" disabled={!canSave} onClick={() => onSave(false)}>
          Rename
        </button>
      )}
      <button type="button" disabled={!onDiscard} onClick={onDiscard}>
        Discard
      </button>
    </form>
  );
}
