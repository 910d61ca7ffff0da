import { useLayoutEffect, useRef } from "preact/hooks";
import type { Api } from "../api/client";
import type { ItemName } from "../items/kinds";
import { SourceLine } from "../ui/Diff";
import { Note } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { Key, Message } from "../ui/text";
import { NoEntry } from "./NoEntry";
import { Target } from "./WordStrip";

type Step = Api["Step"];

const SHOWN_ROUNDS = 3;

interface Props {
  selection: Api["Selection"];
  word: Api["Word"];
  /** For a trace from a past run. It heads the panel in place of “Why”. */
  when?: string;
  onOpen: (name: ItemName) => void;
}

/** Each step at the list's own depth, with the steps of the functions that it called. */
function grouped(steps: Step[]): { step: Step; inner: Step[] }[] {
  const groups: { step: Step; inner: Step[] }[] = [];
  for (const step of steps) {
    if (step.depth === steps[0]?.depth) groups.push({ step, inner: [] });
    else groups.at(-1)?.inner.push(step);
  }
  // A loop shows as its first few rounds.
  const rounds = new Map<string, number>();
  return groups.filter(({ step }) => {
    rounds.set(step.rule, (rounds.get(step.rule) ?? 0) + 1);
    return step.depth > 0 || step.fired || (rounds.get(step.rule) ?? 0) <= SHOWN_ROUNDS;
  });
}

function verdict(step: Step, hasStopped: boolean): [sign: string, words: string, tone: string] {
  if (hasStopped) return ["!", "stopped the run", "failed"];
  if (step.fired) return ["✓", "decided", "fired"];
  return step.held ? ["•", "held", "held"] : ["✗", "failed", "failed"];
}

/** Sets off a nym chain, which stands between a colon and the names of its steps. */
function WithChain({ text }: { text: string }) {
  const [, before, chain, after] = text.match(/^(.*: )([^:]+ → [^:]+)( \([^()]*\)\.?)$/) ?? [];
  if (!before) return <Message text={text} />;
  return (
    <>
      <Message text={before} />
      <span class="chain">{chain}</span>
      <span class="muted">{after}</span>
    </>
  );
}

function Steps({ steps, selection, onOpen }: { steps: Step[] } & Omit<Props, "word">) {
  const list = useRef<HTMLOListElement>(null);
  const deciding = steps.findIndex((step) => step.fired && step.depth === 0);
  // A derived entry may try dozens of rules before the one that decides.
  useLayoutEffect(() => {
    const step = deciding >= 0 && list.current?.querySelector(":scope > .fired");
    if (!step || !list.current) return;
    const below = step.getBoundingClientRect().bottom - list.current.getBoundingClientRect().bottom;
    if (below > 0) list.current.scrollTop += below + 8;
  }, [deciding]);
  return (
    <ol ref={list} class="steps" tabIndex={steps[0]?.depth === 0 ? 0 : undefined} aria-label="Rules tried">
      {grouped(steps).map(({ step, inner }, index, all) => {
        const [sign, words, tone] = verdict(
          step,
          step.depth === 0 && index === all.length - 1 && Boolean(selection.words[selection.explained - 1]?.error),
        );
        const called = [...new Set(grouped(inner).map((group) => group.step.function))];
        const owner = step.function;
        // The word's other candidates stand below the steps.
        const puts = step.puts.filter((put) => put.attribute !== "AMBIGUOUS" || put.word !== selection.explained);
        return (
          <li key={index} class={tone}>
            <span class="sign" aria-hidden="true">
              {sign}
            </span>
            <div>
              <p>
                {owner && (
                  <button
                    type="button"
                    class="link"
                    onClick={() => onOpen({ kind: "function", key: owner.toUpperCase() })}
                  >
                    {owner}
                  </button>
                )}{" "}
                <bdi class="rule">{step.rule}</bdi> <span class="verdict">{words}</span>
              </p>
              {owner && (
                <code class="source">
                  <SourceLine text={step.source.replace(/\s+/g, " ")} />
                </code>
              )}
              {step.reasons.map((reason) => (
                <p key={reason.message}>
                  <Message text={reason.message} />
                </p>
              ))}
              {step.matches.length > 0 && (
                <p>
                  Matched{" "}
                  {step.matches.map((match) => (
                    <span key={`${match.name} ${match.node}`} class="match">
                      {match.name && <b>{match.name.toLowerCase()} </b>}
                      <span class="category">{selection.nodes[match.node]?.category}</span> <bdi>{match.text}</bdi>
                    </span>
                  ))}
                </p>
              )}
              {step.notes.map((note) => (
                <p key={note}>
                  <WithChain text={note} />
                </p>
              ))}
              {puts.length > 0 && (
                <p>
                  Put{" "}
                  {puts.map((put, order) => (
                    <span key={order} class="put">
                      <span class="category">{put.attribute}</span> <bdi class="target">{put.value || "“”"}</bdi>
                      {put.word !== selection.explained && (
                        <Message text={` in “${selection.words[put.word - 1]?.form}”`} />
                      )}
                    </span>
                  ))}
                </p>
              )}
              {inner.length > 0 && (
                <details>
                  <summary>Inside {called.join(", ")}</summary>
                  <Steps steps={inner} selection={selection} onOpen={onOpen} />
                </details>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

export function Trace({ selection, word, when, onOpen }: Props) {
  const decider = word.decided_by !== word.id ? selection.words[(word.decided_by ?? 0) - 1] : undefined;
  return (
    <Panel
      class="trace"
      title={
        <>
          <span>
            {when ?? "Why"} <bdi class="form">{word.form}</bdi> →
          </span>
          {word.target === null && !word.is_missing && !word.error ? "nothing" : <Target word={word} />}
        </>
      }
      actions={word.features.map((feature) => (
        <span key={feature} class="tag" title="A feature of this word">
          {feature}
        </span>
      ))}
    >
      {word.error && (
        <Note tone="error">
          <Message text={word.error} />
        </Note>
      )}
      {decider && (
        <p class="aside">
          The entry of <Message text={`“${decider.form}”`} /> decided this word too, so its own entry was not run.
        </p>
      )}
      {word.entry ? (
        <Steps key={word.id} steps={selection.steps} selection={selection} onOpen={onOpen} />
      ) : when ? (
        <Empty>
          This run had no entry for <Key name={`${word.lemma} ${word.category}`.trim()} />.
        </Empty>
      ) : (
        <NoEntry word={word} onOpen={onOpen} />
      )}
      {word.ambiguous.length > 0 && (
        <div class="candidates">
          <h3>Other candidates, which the rules cannot rule out</h3>
          <ul>
            {word.ambiguous.map((candidate) => (
              <li key={candidate}>
                <bdi>{candidate}</bdi>
              </li>
            ))}
          </ul>
        </div>
      )}
    </Panel>
  );
}
