import type { Api } from "../api/client";

type Row = Api["Row"];

// A menu of heads on every row is quadratic, so in a longer sentence the head is typed as a number.
const LONGEST_WITH_MENUS = 120;

function isBelow(rows: Row[], id: number, ancestor: number): boolean {
  for (let at = id; at !== 0; at = rows[at - 1]?.head ?? 0) if (at === ancestor) return true;
  return false;
}

/** The rows after a word gets another head. They always form one tree: whichever word is displaced changes places. */
function reattached(rows: Row[], word: Row, head: number): Row[] {
  if (head === word.id || head === word.head || !(head === 0 || rows[head - 1])) return rows;
  const changes = new Map<number, Partial<Row>>([[word.id, { head }]]);
  const displaced = rows.find((row) => (head === 0 ? row.head === 0 : row.id === head && isBelow(rows, head, word.id)));
  if (displaced) {
    changes.set(word.id, { head, deprel: displaced.deprel });
    changes.set(displaced.id, { head: head === 0 ? word.id : word.head, deprel: word.deprel });
  }
  return rows.map((row) => ({ ...row, ...changes.get(row.id) }));
}

function Menu(props: { label: string; value: string; options: string[]; onChoose: (value: string) => void }) {
  return (
    <select
      aria-label={props.label}
      value={props.value}
      onChange={(event) => props.onChoose(event.currentTarget.value)}
    >
      {[...new Set([...props.options, props.value])].map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

export function RowsEditor(props: { rows: Row[]; vocabulary: Api["Vocabulary"]; onRows: (rows: Row[]) => void }) {
  const { rows, vocabulary, onRows } = props;
  const change = (word: Row, to: Partial<Row>) => onRows(rows.map((row) => (row === word ? { ...row, ...to } : row)));
  const setHead = (word: Row) => (event: Event) =>
    onRows(reattached(rows, word, Number((event.currentTarget as HTMLInputElement).value)));
  return (
    <table class="rows">
      <thead>
        <tr>
          <th>Word</th>
          <th>Lemma</th>
          <th>Part of speech</th>
          <th>Head</th>
          <th>Relation</th>
          <th>Morphology</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const of = `of word ${row.id}, ${row.form}`;
          return (
            <tr key={row.id}>
              <th scope="row">
                <span class="muted">{row.id}</span> <bdi>{row.form}</bdi>
              </th>
              <td>
                <input
                  aria-label={`Lemma ${of}`}
                  dir="auto"
                  value={row.lemma}
                  onInput={(event) => change(row, { lemma: event.currentTarget.value })}
                />
              </td>
              <td>
                <Menu
                  label={`Part of speech ${of}`}
                  value={row.upos}
                  options={vocabulary.upos_tags}
                  // The old tag and morphology belonged to the old part of speech.
                  onChoose={(upos) => change(row, { upos, xpos: "", feats: "", entity: "" })}
                />
              </td>
              <td>
                {rows.length > LONGEST_WITH_MENUS ? (
                  <input
                    type="number"
                    aria-label={`Head ${of}`}
                    min={0}
                    max={rows.length}
                    value={row.head}
                    onChange={setHead(row)}
                  />
                ) : (
                  <select aria-label={`Head ${of}`} value={row.head} onChange={setHead(row)}>
                    <option value={0}>root</option>
                    {rows.map(
                      (other) =>
                        other !== row && <option key={other.id} value={other.id}>{`${other.id} ${other.form}`}</option>,
                    )}
                  </select>
                )}
              </td>
              <td>
                <Menu
                  label={`Relation ${of}`}
                  value={row.deprel}
                  options={vocabulary.dependency_relations}
                  onChoose={(deprel) => change(row, { deprel })}
                />
              </td>
              <td>
                <input
                  aria-label={`Morphology ${of}`}
                  title={row.feats}
                  value={row.feats}
                  onInput={(event) => change(row, { feats: event.currentTarget.value })}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
