const ABBREVIATIONS: Record<string, string> = { masculine: "m", feminine: "f", neuter: "n", common: "c", plural: "pl" };

/** A gender, or several with spaces between, as a dictionary abbreviates it. */
export function Gender({ of }: { of: string | null | undefined }) {
  if (!of) return null;
  const names = of.split(" ");
  return (
    <>
      {" "}
      <abbr class="gender" dir="ltr" title={names.join(" or ")}>
        {names.map((name) => (Object.hasOwn(ABBREVIATIONS, name) ? ABBREVIATIONS[name] : name)).join("/")}
      </abbr>
    </>
  );
}
