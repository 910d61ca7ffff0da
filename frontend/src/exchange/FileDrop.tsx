import { useEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { ErrorNote } from "../ui/notes";
import { toast } from "../ui/toasts";

/** Sends one file, and shows that it is on its way, or why it was refused. */
export function FileDrop({ send, ifSeveral }: { send: (file: File) => Promise<void>; ifSeveral: string }) {
  const [name, setName] = useState<string>();
  const action = useAction();
  const take = ([file, another]: File[]) => {
    if (!file || another) return toast(ifSeveral);
    action.run(() => {
      setName(file.name);
      return send(file);
    });
  };
  return (
    <>
      <DropZone busyWith={action.isBusy ? name : undefined} onFile={take} />
      <ErrorNote error={action.error} />
    </>
  );
}

/** Takes a file from the file dialog, or from a drop anywhere on the page: a near miss would leave the page. */
function DropZone({ busyWith, onFile }: { busyWith: string | undefined; onFile: (files: File[]) => void }) {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onFile);
  latest.current = onFile;
  useEffect(() => {
    const listening = new AbortController();
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") latest.current([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  const choose = (input: HTMLInputElement) => {
    if (input.files?.length) onFile([...input.files]);
    // So that the same file can be chosen again once it is corrected.
    input.value = "";
  };
  return (
    <label class={isOver ? "drop over" : "drop"}>
      <input
        type="file"
        class="unseen"
        aria-label="File"
        disabled={busyWith !== undefined}
        onChange={(event) => choose(event.currentTarget)}
      />
      {busyWith === undefined ? (
        <>
          <b>Drop a file here</b>
          <span class="button primary">Choose a file</span>
          <span class="muted">You will see a preview before anything is stored.</span>
        </>
      ) : (
        <>
          <b role="status">
            Reading <bdi>{busyWith}</bdi>…
          </b>
          <progress aria-label="Uploading" />
        </>
      )}
    </label>
  );
}
