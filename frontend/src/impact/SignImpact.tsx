import { useLexicon } from "../shell/context";
import { ErrorNote } from "../ui/notes";
import { type Change, ImpactBody, ImpactPanel, useSettled } from "./frame";
import { ChangedPairs, PairsStatus, PairTags, usePairChanges } from "./pairs";

/** What a change to signs, links or their rules would do. Word choice does not read them, so only pairs can tell. */
export function SignImpact({ change, title }: { change: Change; title: string }) {
  const { layer, ...body } = useSettled(change);
  const pairs = usePairChanges(body, layer);
  if (!useLexicon().overview.can_translate) return null;
  return (
    <ImpactPanel title={title} tags={<PairTags pairs={pairs} />}>
      <ImpactBody isBusy={!pairs.scan.isFresh}>
        <ErrorNote error={pairs.scan.error} />
        <ChangedPairs pairs={pairs} query={{}} />
      </ImpactBody>
      <PairsStatus pairs={pairs} />
    </ImpactPanel>
  );
}
