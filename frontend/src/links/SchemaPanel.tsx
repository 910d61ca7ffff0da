import { TypeLink } from "../types/TypeLink";
import { Panel } from "../ui/page";

/** `name` is a schema's key, which has all that it says: `motion(human, place) (en)`. */
export function SchemaPanel({ name }: { name: string }) {
  const [, predicate, types] = name.match(/^([^(]+)\(([^)]+)\)/) ?? [];
  if (!predicate || !types) return null;
  return (
    <Panel title="What it allows">
      <div class="padded">
        <dl class="facts">
          {[predicate, ...types.split(", ")].map((type, number) => (
            <div key={number}>
              <dt>{number ? `Argument ${number}` : "Predicate"}</dt>
              <dd>
                <TypeLink name={type} />
              </dd>
            </div>
          ))}
        </dl>
      </div>
      <p class="footnote">
        Each type stands for its subtypes too. A reading with such a predicate is kept only if it fits this schema or
        another. A verb's subject is its argument 1.
      </p>
    </Panel>
  );
}
