import type { Api } from "../api/client";
import { Panel } from "../ui/page";
import { Counted } from "./LinkPanels";

/** The frames in which the grammar can use a sign, or each word of a link. */
export function VirtualEntries({ signs = [], isOfLink }: { signs?: Api["SignEntries"][]; isOfLink: boolean }) {
  if (!signs.length) return null;
  return (
    <Panel title={<Counted title="Virtual entries" count={signs.flatMap((sign) => sign.entries).length} />}>
      <table class="list virtual-entries">
        <thead>
          <tr>
            <th>Form</th>
            <th>Frame</th>
            <th>Semantics</th>
            <th>Lexical rules</th>
          </tr>
        </thead>
        {signs.map(({ language, entries }, index) => (
          <tbody key={index}>
            {entries.map(({ entry, rules, frame, semantics, form }, row) => (
              <tr key={row}>
                <td>
                  <bdi class="pair" lang={language}>
                    {form}
                  </bdi>{" "}
                  {isOfLink && !row && <span class="category">{language}</span>}
                </td>
                <td>
                  <code title={entry}>{frame}</code>
                </td>
                <td>
                  <code>{semantics}</code>
                </td>
                <td>{rules.join(", ") || <span class="muted">none</span>}</td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      <p class="footnote">The grammar derives these from the sign; none is stored. _ is the word's own place.</p>
    </Panel>
  );
}
