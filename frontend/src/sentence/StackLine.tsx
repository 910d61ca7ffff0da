import type { ComponentChildren } from "preact";
import type { Trial } from "../items/ItemPanel";
import { type ItemName, KINDS } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { setParams } from "../shell/router";
import { Key, LayerName } from "../ui/text";

interface Props {
  isComparing: boolean;
  trial: Trial | undefined;
  otherDrafts: ItemName[];
  children: ComponentChildren;
  onOpen: (name: ItemName) => void;
}

/** Which layers the words were looked up in, and which unsaved texts are waiting out of sight. */
export function StackLine({ isComparing, trial, otherDrafts, onOpen, children }: Props) {
  const { overview, link } = useLexicon();
  return (
    <div class="stack-line row">
      <span class="row">
        <a href={link(["addenda"])}>Looked up in</a>
        {trial && (
          <span class="tag unsaved">
            unsaved <bdi>{trial.name.key}</bdi>
            {trial.isBehind && ", as it was before the error"}
          </span>
        )}
        {overview.layers.map((layer) => (
          <LayerName key={layer} layer={layer} />
        ))}
      </span>
      {overview.addenda.length > 0 && (
        <label class="row">
          <input
            type="checkbox"
            checked={isComparing}
            onChange={(event) => setParams({ compare: event.currentTarget.checked ? 1 : null })}
          />
          Compare without addenda
        </label>
      )}
      {children}
      {otherDrafts.length > 0 && (
        <span class="row end">
          <span class="tag unsaved">unsaved</span>
          {otherDrafts.map((name) => (
            <button key={`${name.kind} ${name.key}`} type="button" class="link" onClick={() => onOpen(name)}>
              {name.key ? <Key name={name.key} /> : `new ${KINDS[name.kind].one}`}
            </button>
          ))}
        </span>
      )}
    </div>
  );
}
