import { useMemo } from "preact/hooks";
import type { Api } from "../api/client";
import { useLanguages } from "./useLanguages";

type Role = Api["ImportColumn"]["role"];

const FITTING_COLUMNS = 5;

interface Props {
  columns: Api["ImportColumn"][];
  roles: Role[];
  onRoles: (roles: Role[]) => void;
}

export function Columns({ columns, roles, onRoles }: Props) {
  const { source, target } = useLanguages();
  const names: Record<Role, string> = {
    source: `${source} headword`,
    target: `${target} translation`,
    category: "Part of speech",
    gender: "Gender",
    domain: "Subject area",
    indicator: "Indicator of the sense",
    ignore: "Leave out",
  };
  // There is one column of headwords, so giving that role or taking it away swaps two columns.
  const choose = (column: number, role: Role) => {
    const former = roles[column] ?? "ignore";
    const other = role === "source" || (former === "source" && role === "target") ? roles.indexOf(role) : -1;
    onRoles(roles.map((each, index) => (index === column ? role : index === other ? former : each)));
  };
  // In a wide table the columns in use come first. They keep their places when a role is changed.
  const order = useMemo(() => {
    const isLast = (column: number) => Number(columns.length > FITTING_COLUMNS && roles[column] === "ignore");
    return [...columns.keys()].sort((one, other) => isLast(one) - isLast(other));
  }, [columns.length]);
  const rows = Math.max(...columns.map((column) => column.samples.length));
  const tone = (column: number) => (roles[column] === "ignore" ? "muted" : undefined);
  return (
    <section class="sheet" tabIndex={0} aria-label="Columns">
      <table class="list">
        <thead>
          <tr>
            {order.map((column) => (
              <th key={column}>
                <bdi>{columns[column]?.heading || `Column ${column + 1}`}</bdi>
                <select
                  aria-label={`Column ${column + 1} holds`}
                  class={tone(column)}
                  value={roles[column]}
                  onChange={(event) => choose(column, event.currentTarget.value as Role)}
                >
                  {Object.entries(names).map(([role, name]) => (
                    <option key={role} value={role}>
                      {name}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: rows }, (_, row) => (
            <tr key={row}>
              {order.map((column) => (
                <td key={column} class={tone(column)} title={columns[column]?.samples[row]}>
                  <bdi>{columns[column]?.samples[row]}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
