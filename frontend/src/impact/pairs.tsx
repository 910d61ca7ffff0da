import { type Api, api, call } from "../api/client";
import { PairSentence, Translations, textsOf } from "../examples/Pair";
import { VERDICTS, VerdictTag } from "../examples/parts";
import { useLexicon } from "../shell/context";
import type { Query } from "../shell/router";
import { counted } from "../ui/text";
import { Folded } from "./frame";
import { useSlices } from "./useSlices";

const FIRST_PAIRS = 4;
const WORST_FIRST = Object.keys(VERDICTS);

/** The sentence pairs that a change would alter, as they are found. */
export function usePairChanges(body: Api["ChangeToPreviewRequest"], layer: string | undefined) {
  const { overview, path, stamp } = useLexicon();
  const load = (start: number) =>
    call(api.POST("/api/v1/lexicons/{lexicon}/preview/pairs/", { params: { path, query: { layer, start } }, body }));
  const scan = useSlices(overview.can_translate ? load : null, [body, layer, stamp]);
  const changes = scan.slices
    .flatMap((slice) => slice.changes)
    .sort((one, other) => WORST_FIRST.indexOf(one.verdict) - WORST_FIRST.indexOf(other.verdict));
  return {
    scan,
    changes,
    total: scan.slices[0]?.progress.total ?? 0,
    tried: scan.slices.reduce((sum, slice) => sum + slice.tried, 0),
    dropped: scan.slices[0]?.dropped ?? 0,
    isComplete: scan.progress !== undefined && scan.progress.done === scan.progress.total,
  };
}

type Pairs = ReturnType<typeof usePairChanges>;

export function PairTags({ pairs: { changes, total, dropped, isComplete } }: { pairs: Pairs }) {
  const kinds = (["broken", "changed", "fixed"] as const)
    .map((verdict) => ({ ...VERDICTS[verdict], count: changes.filter((each) => each.verdict === verdict).length }))
    .filter((each) => each.count);
  return (
    <>
      {kinds.map(({ tone, future, count }) => (
        <span key={future} class={`tag ${tone}`}>
          {counted(count, "pair")} {future}
        </span>
      ))}
      {total > 0 && !kinds.length && <span class="tag success">No pair changes{!isComplete && " so far"}</span>}
      {dropped > 0 && <span class="tag warning">{counted(dropped, "pair")} would be removed</span>}
    </>
  );
}

function Listed({ changes, query }: { changes: Api["PairChange"][]; query: Query }) {
  return (
    <ul class="changed-examples">
      {changes.map(({ kind, key, sentence, verdict, before, after }) => (
        <li key={`${kind} ${key} ${after.reverse} ${sentence}`}>
          <VerdictTag verdict={verdict} isFuture />
          <PairSentence text={sentence} check={after} query={query} />
          {!before && <span class="source">new</span>}
          <Translations check={after} had={before ? textsOf(before) : undefined} />
        </li>
      ))}
    </ul>
  );
}

export function ChangedPairs({ pairs: { changes }, query }: { pairs: Pairs; query: Query }) {
  return (
    <Folded things={changes} first={FIRST_PAIRS} noun="pair" list={(some) => <Listed changes={some} query={query} />} />
  );
}

export function PairsStatus({ pairs: { scan, total, tried, isComplete } }: { pairs: Pairs }) {
  const { progress, isWorking } = scan;
  return (
    <p class="scan-status row">
      {!progress ? (
        isWorking && <span>Looking through the sentence pairs…</span>
      ) : !total ? (
        <span>There is no sentence pair to try. Keep a translation as a pair, or import a table of them.</span>
      ) : isComplete ? (
        <span>
          It could affect {tried.toLocaleString()} of {counted(total, "sentence pair")}, counting each direction.
        </span>
      ) : (
        <span class="progress">
          <progress aria-label="Sentence pairs looked through" max={total} value={progress.done} />
          {progress.done.toLocaleString()} of {counted(total, "sentence pair")}
        </span>
      )}
      {progress && !isComplete && !isWorking && (
        <button type="button" onClick={scan.goOn}>
          Go on
        </button>
      )}
    </p>
  );
}
