import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { Matrix } from "../structures/Matrix";
import { ErrorNote } from "../ui/notes";
import { Panel } from "../ui/page";
import type { Hierarchy, Type } from "./hierarchy";
import { TypeLink } from "./TypeLink";

/** In so few nodes, open values are what there is to learn. In more, they would bury what the type adds. */
const SMALL_CONSTRAINT = 24;

function Relatives({ title, names }: { title: string; names: string[] }) {
  return (
    <>
      <dt>{title}</dt>
      <dd class="row">{names.length ? names.map((name) => <TypeLink key={name} name={name} />) : "none"}</dd>
    </>
  );
}

export function TypePanel({ hierarchy, type }: { hierarchy: Hierarchy; type: Type }) {
  const { name } = type;
  const constraint = useLoad(() => call(api.GET("/api/v1/type/", { params: { query: { name } } })), name);
  const further = [...hierarchy.above(name)].filter(
    (each) => each !== name && !type.parents.includes(each) && !hierarchy.named(each)?.is_added,
  );
  const nodes = constraint.data?.nodes ?? [];
  return (
    <Panel
      class="type-panel"
      title={
        <>
          {name} {type.is_added && <span class="tag">added</span>}
        </>
      }
    >
      <div class="stack padded">
        {type.description && <p>{type.description}</p>}
        {type.is_added && (
          <p>No file declares this type. It was added so that its parents have one greatest lower bound.</p>
        )}
        <dl class="facts">
          <Relatives title="Parents" names={type.parents} />
          {further.length > 0 && <Relatives title="Above them" names={further} />}
          <Relatives title="Children" names={hierarchy.children(name).map((child) => child.name)} />
          {type.features.length > 0 && (
            <>
              <dt>Introduces</dt>
              <dd>{type.features.join(", ")}</dd>
            </>
          )}
        </dl>
        <ErrorNote error={constraint.error} />
        {nodes.length === 1 && <p class="muted">An atomic type: it has no features.</p>}
      </div>
      {constraint.data && nodes.length > 1 && (
        <Matrix
          key={nodes[0]?.type}
          structure={constraint.data}
          label={`Constraint of ${name}`}
          showsOpen={nodes.length <= SMALL_CONSTRAINT}
        />
      )}
    </Panel>
  );
}
