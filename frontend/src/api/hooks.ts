import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { hasStatus, OFFLINE } from "./client";

export const SIGNED_IN_EVENT = "lexwright:signed-in";
const RETRY_MS = 3000;

export interface Loaded<T> {
  /** The latest answer, which stays while the next one loads. */
  data: T | undefined;
  error: unknown;
  isLoading: boolean;
  reload: () => void;
}

/** Loads again whenever the JSON of `inputs` changes, and by itself after a lost connection or a new sign-in. */
export function useLoad<T>(load: (() => Promise<T>) | null, inputs: unknown): Loaded<T> {
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((last) => last + 1), []);
  const request = load && JSON.stringify([inputs, round]);
  const [state, setState] = useState<{ request?: string; data?: T; error?: unknown }>({});
  const latest = useRef(load);
  latest.current = load;

  useEffect(() => {
    if (!request) return setState({});
    let isWanted = true;
    latest.current?.().then(
      (data) => isWanted && setState({ request, data }),
      (error) => isWanted && setState((last) => ({ request, data: last.data, error })),
    );
    return () => {
      isWanted = false;
    };
  }, [request]);

  useEffect(() => {
    if (!state.error) return;
    const timer = hasStatus(state.error, OFFLINE, 502, 503) ? setTimeout(reload, RETRY_MS) : undefined;
    addEventListener(SIGNED_IN_EVENT, reload);
    return () => {
      clearTimeout(timer);
      removeEventListener(SIGNED_IN_EVENT, reload);
    };
  }, [state.error, reload]);

  if (!request) return { data: undefined, error: undefined, isLoading: false, reload };
  return { data: state.data, error: state.error, isLoading: state.request !== request, reload };
}

export interface Action {
  run: (work: () => Promise<unknown>) => Promise<void>;
  /** A form's submit handler that runs `work` with the form's fields. */
  submit: (
    work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>,
  ) => (event: Event) => void;
  error: unknown;
  isBusy: boolean;
  clear: () => void;
}

/** Runs one change at a time, and keeps its error. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false });
  const isRunning = useRef(false);
  const run: Action["run"] = async (work) => {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    try {
      await work();
      setState({ isBusy: false });
    } catch (error) {
      setState({ isBusy: false, error });
    }
    isRunning.current = false;
  };
  const submit: Action["submit"] = (work) => (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const fields = new FormData(form);
    run(() => work((name) => String(fields.get(name) ?? ""), form));
  };
  return { run, submit, error: state.error, isBusy: state.isBusy, clear: () => setState({ isBusy: false }) };
}

export function useDebounced<T>(value: T, milliseconds: number): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}

/** Reloads a while after each answer, for as long as `isWanted`. */
export function usePolling(loaded: Loaded<unknown>, isWanted: boolean, milliseconds: number): void {
  const { isLoading, error, reload } = loaded;
  useEffect(() => {
    if (!isWanted || isLoading || error) return;
    const timer = setTimeout(reload, milliseconds);
    return () => clearTimeout(timer);
  }, [isWanted, isLoading, error, reload, milliseconds]);
}
