import { useLexicon } from "../shell/context";

export function ImportLink({ label, isPrimary }: { label: string; isPrimary?: boolean }) {
  const { overview, at, link } = useLexicon();
  if (at !== undefined || overview.lexicon.is_archived) return null;
  return (
    <a class={isPrimary ? "button primary" : "button"} href={link(["import"])}>
      {label}
    </a>
  );
}
