import type { ComponentChildren } from "preact";
import { Note } from "../ui/notes";
import { toast } from "../ui/toasts";

/** A link or token that is shown once. */
export function Secret({ label, value, children }: { label: string; value: string; children: ComponentChildren }) {
  return (
    <Note tone="success">
      <p>{children}</p>
      <div class="row">
        <input
          class="grow"
          readOnly
          aria-label={label}
          value={value}
          onFocus={(event) => event.currentTarget.select()}
        />
        {isSecureContext && (
          <button type="button" onClick={() => navigator.clipboard.writeText(value).then(() => toast("Copied."))}>
            Copy
          </button>
        )}
      </div>
    </Note>
  );
}
