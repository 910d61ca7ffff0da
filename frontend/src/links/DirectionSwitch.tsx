import { useLanguages } from "../exchange/useLanguages";

export function DirectionSwitch(props: { isReversed: boolean; onChange: (isReversed: boolean) => void }) {
  const { source, target } = useLanguages();
  const direction = (reverse: boolean, from: string, to: string) => (
    <label>
      <input
        type="radio"
        name="direction"
        checked={reverse === props.isReversed}
        onChange={() => props.onChange(reverse)}
      />
      {from} → {to}
    </label>
  );
  return (
    <fieldset class="switch" aria-label="Direction">
      {direction(false, source, target)}
      {direction(true, target, source)}
    </fieldset>
  );
}
