import { useEffect, useState } from "preact/hooks";
import { Message } from "./text";

const TOAST_EVENT = "lexwright:toast";
const SHOWN_MS = 5000;

/** Confirms what an action did. */
export function toast(text: string): void {
  dispatchEvent(new CustomEvent(TOAST_EVENT, { detail: text }));
}

export function Toasts() {
  const [text, setText] = useState("");
  useEffect(() => {
    let timer: number | undefined;
    const show = (event: Event) => {
      setText((event as CustomEvent<string>).detail);
      clearTimeout(timer);
      timer = setTimeout(() => setText(""), SHOWN_MS);
    };
    addEventListener(TOAST_EVENT, show);
    return () => removeEventListener(TOAST_EVENT, show);
  }, []);
  return (
    <div class="toasts" role="status">
      {text && (
        <p>
          <Message text={text} />
        </p>
      )}
    </div>
  );
}
