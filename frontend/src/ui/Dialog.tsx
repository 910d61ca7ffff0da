import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { ErrorNote } from "./notes";

/** Without `onClose` it cannot be dismissed. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose?: () => void;
  children: ComponentChildren;
}) {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  const cancel = (event: Event) => {
    event.preventDefault();
    onClose?.();
  };
  return (
    <dialog ref={element} aria-labelledby={id} onCancel={cancel}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

interface FormButtonProps {
  label: string;
  title: string;
  confirm: string;
  class?: string;
  disabled?: boolean;
  isDangerous?: boolean;
  onSubmit: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>;
  children: ComponentChildren;
}

/** A button that asks first. An error keeps the dialog, and what was typed in it. */
export function FormButton(props: FormButtonProps) {
  const [isOpen, setOpen] = useState(false);
  const action = useAction();
  const close = () => {
    setOpen(false);
    action.clear();
  };
  return (
    <>
      <button type="button" class={props.class} disabled={props.disabled} onClick={() => setOpen(true)}>
        {props.label}
      </button>
      {isOpen && (
        <Dialog title={props.title} onClose={close}>
          <form class="stack" onSubmit={action.submit((...form) => props.onSubmit(...form).then(close))}>
            {props.children}
            <ErrorNote error={action.error} />
            <div class="row end">
              <button type="button" onClick={close}>
                Cancel
              </button>
              <button type="submit" class={props.isDangerous ? "danger" : "primary"} disabled={action.isBusy}>
                {props.confirm}
              </button>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}
