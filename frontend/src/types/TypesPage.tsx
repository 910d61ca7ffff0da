import { LinksFrame } from "../links/LinksFrame";
import { navigate, param, withParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Panel, SearchBox } from "../ui/page";
import { type Hierarchy, useHierarchy } from "./hierarchy";
import { TypeGraph } from "./TypeGraph";
import { TypePanel } from "./TypePanel";

const FIRST_SHOWN = "sign";

function Matches({ hierarchy, wanted }: { hierarchy: Hierarchy; wanted: string }) {
  const has = (text: string) => text.toLowerCase().includes(wanted);
  const matches = hierarchy.types
    .filter((type) => has(type.name) || type.features.some(has) || has(type.description))
    .sort((one, other) => Number(has(other.name)) - Number(has(one.name)));
  if (!matches.length) return <Empty>No type has that in its name, its features or its description.</Empty>;
  return (
    <ul class="word-chips" aria-label="Types found">
      {matches.map(({ name, features, description }) => (
        <li key={name}>
          <a href={withParams({ type: name })} title={description || undefined}>
            {name} <span class="category">{features.filter(has).join(" ")}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}

export function TypesPage() {
  const { data: hierarchy, error } = useHierarchy();
  const name = param("type") ?? FIRST_SHOWN;
  const wanted = param("q")?.trim().toLowerCase();
  const type = hierarchy?.named(name);
  const families = hierarchy?.families ?? [];
  const family = families.find((each) => hierarchy?.above(name).has(each.name))?.name ?? FIRST_SHOWN;
  return (
    <LinksFrame view="types" title={`Type ${name}`}>
      <search class="row">
        <SearchBox label="Search types and features" />
        <label class="row">
          Family
          <select value={family} onChange={(event) => navigate(withParams({ type: event.currentTarget.value }))}>
            {families
              .map((each) => ({ name: each.name, size: hierarchy?.below(each.name).length ?? 0 }))
              .sort((one, other) => other.size - one.size)
              .map((each) => (
                <option key={each.name} value={each.name}>
                  {each.name} ({each.size})
                </option>
              ))}
          </select>
        </label>
      </search>
      <ErrorNote error={error} />
      {hierarchy && wanted && <Matches hierarchy={hierarchy} wanted={wanted} />}
      {hierarchy && !type && (
        <Note tone="warning">
          There is no type named “<bdi>{name}</bdi>”. Search for a part of its name.
        </Note>
      )}
      {hierarchy && (
        <div class="type-columns">
          <Panel title={`The family of ${family}`}>
            <TypeGraph hierarchy={hierarchy} family={family} chosen={name} />
            <p class="footnote">
              A type inherits from all that it is joined to on its left. A dashed box is a greatest lower bound that was
              added. All lexicons share these types.
            </p>
          </Panel>
          {type && <TypePanel hierarchy={hierarchy} type={type} />}
        </div>
      )}
    </LinksFrame>
  );
}
