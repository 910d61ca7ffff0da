import type { Api } from "../api/client";
import { KINDS } from "../items/kinds";
import { TypeLink } from "../types/TypeLink";
import { Empty, Panel } from "../ui/page";
import { LayerName } from "../ui/text";
import { ItemLink, LexicalRuleLink } from "./ItemLink";
import { Counted } from "./LinkPanels";

export function NeededBy({ items }: { items: Api["Dependant"][] }) {
  return (
    <ul class="lines needed-by" aria-label="Needed by">
      {items.map(({ lexicon, item }) => (
        <li key={`${lexicon} ${item.kind} ${item.key}`} class="row">
          <ItemLink item={item} lexicon={lexicon} />
          <span class="muted grow">{KINDS[item.kind].one}</span>
          <LayerName layer={item.layer} />
        </li>
      ))}
    </ul>
  );
}

function Output({ output, isOfSign }: { output: Api["SignOutline"]; isOfSign: boolean }) {
  const step = output.steps.at(-1);
  const word = <bdi>{output.word}</bdi>;
  const input = <bdi>{step?.input}</bdi>;
  return (
    step && (
      <tr>
        {isOfSign ? (
          <td>
            <LexicalRuleLink name={step.rule} language={output.language} />
          </td>
        ) : (
          <td class="pair">
            {output.base && !output.steps[1] ? <ItemLink item={output.base}>{input}</ItemLink> : input}
          </td>
        )}
        <td>
          <span class="pair">{output.item ? <ItemLink item={output.item}>{word}</ItemLink> : word}</span>{" "}
          {step.blocked && (
            <span class="tag">
              blocks <bdi>{step.blocked}</bdi>
            </span>
          )}
        </td>
        <td>
          <TypeLink name={output.type} />, <TypeLink name={output.qualia} />
        </td>
      </tr>
    )
  );
}

/** For a sign or a lexical rule: the signs that come of it, and the items that name it. */
export function SignPanels({ expansion }: { expansion: Api["Expansion"] }) {
  const { outputs = [], needed_by = [] } = expansion;
  const isOfSign = expansion.sign !== null;
  return (
    <>
      <Panel title={<Counted title={isOfSign ? "What lexical rules make of it" : "Outputs"} count={outputs.length} />}>
        {outputs.length ? (
          <table class="list">
            <thead>
              <tr>
                <th>{isOfSign ? "Rule" : "Input"}</th>
                <th>Output</th>
                <th>Type and qualia</th>
              </tr>
            </thead>
            <tbody>
              {outputs.map((output) => (
                <Output key={output.name} output={output} isOfSign={isOfSign} />
              ))}
            </tbody>
          </table>
        ) : (
          <Empty>
            {isOfSign
              ? "No lexical rule applies to this sign alone."
              : "It applies to no stored sign alone. A rule that joins two words is used in a link, as +rule&word."}
          </Empty>
        )}
        {expansion.has_more && <p class="footnote">There are more signs and items than these lists can show.</p>}
      </Panel>
      <Panel title={<Counted title="Needed by" count={needed_by.length} />}>
        {needed_by.length ? <NeededBy items={needed_by} /> : <Empty>No other item names it.</Empty>}
      </Panel>
    </>
  );
}
