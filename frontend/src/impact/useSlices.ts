import { useEffect, useRef, useState } from "preact/hooks";
import type { Api } from "../api/client";

// After so long, going on through a very large corpus is left to the user.
const PATIENCE_MS = 10_000;

export interface Sliced<T> {
  /** The previous question's slices stay, with `isFresh` false, until the first answer to a new one. */
  slices: T[];
  isFresh: boolean;
  progress: Api["Progress"] | undefined;
  isWorking: boolean;
  error: unknown;
  goOn: () => void;
}

/** Asks for slice after slice of a scan, until it ends or a round has brought `isEnough`. */
export function useSlices<T extends { progress: Api["Progress"] }>(
  load: ((start: number) => Promise<T>) | null,
  inputs: unknown,
  isEnough: (round: T[]) => boolean = () => false,
): Sliced<T> {
  const question = load && JSON.stringify(inputs);
  const [state, setState] = useState<{ question?: string; slices: T[]; isWorking: boolean; error?: unknown }>({
    slices: [],
    isWorking: false,
  });
  const [round, setRound] = useState(0);
  const latest = useRef({ load, isEnough, state });
  latest.current = { load, isEnough, state };

  useEffect(() => {
    const { load, isEnough, state } = latest.current;
    if (!question || !load) return setState({ slices: [], isWorking: false });
    let isWanted = true;
    const earlier = state.question === question ? state.slices : [];
    let until: number | undefined;
    setState({ ...state, isWorking: true, error: undefined });
    (async () => {
      const added: T[] = [];
      try {
        for (let isWorking = true; isWorking; ) {
          const slice = await load((added.at(-1) ?? earlier.at(-1))?.progress.done ?? 0);
          if (!isWanted) return;
          added.push(slice);
          // Counted from the first answer, which may have waited for the parser or the grammars to load.
          until ??= Date.now() + PATIENCE_MS;
          isWorking = slice.progress.done < slice.progress.total && !isEnough(added) && Date.now() < until;
          setState({ question, slices: [...earlier, ...added], isWorking });
        }
      } catch (error) {
        if (isWanted) setState({ question, slices: [...earlier, ...added], isWorking: false, error });
      }
    })();
    return () => {
      isWanted = false;
    };
  }, [question, round]);

  const isFresh = state.question === question;
  return {
    slices: state.slices,
    isFresh,
    progress: isFresh ? state.slices.at(-1)?.progress : undefined,
    isWorking: state.isWorking || (Boolean(question) && !isFresh),
    error: isFresh ? state.error : undefined,
    goOn: () => setRound(round + 1),
  };
}
