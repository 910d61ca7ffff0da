import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { Folded } from "../impact/frame";
import { Impact } from "../impact/Impact";
import { useDraftNames } from "../items/drafts";
import { type ItemName, isSameItem } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { withParams } from "../shell/router";
import { SourceLine } from "../ui/Diff";
import { ErrorNote, Note } from "../ui/notes";
import { counted, Key, Message } from "../ui/text";

const FIRST_RULES = 3;

interface Props {
  asked: Api["CorrectionRequest"];
  draft: string | undefined;
  onDraft: (name: ItemName, text: string) => void;
  /** What to say first. */
  children: ComponentChildren;
}

/** The rules that would give a word its right target, the best first. */
export function SuggestedRules({ asked, draft, onDraft, children }: Props) {
  const { path, stamp } = useLexicon();
  const loaded = useLoad(
    () => call(api.POST("/api/v1/lexicons/{lexicon}/corrections/rules/", { params: { path }, body: asked })),
    [asked, stamp],
  );
  const { rules = [], contradictions = [], is_right, hint, tried, has_more } = loaded.data ?? {};
  const isDraftOwn = !rules.some((rule) => rule.text === draft);
  const target = <bdi class="target">{asked.target}</bdi>;
  return (
    <div class="suggested" aria-busy={loaded.isLoading}>
      <p role="status">
        {children}
        {!loaded.data ? (
          !loaded.error && "Looking for rules…"
        ) : is_right ? (
          <span class="tag success">✓ The word now gets {asked.target}</span>
        ) : rules.length ? (
          <>
            {rules[1] ? "These rules" : "This rule"} would give {target}. No rule is saved until you save it.
            {has_more && ` Only the first ${tried} examples with this word were tried.`}
          </>
        ) : (
          <>
            No rule was found that gives {target}. <Message text={hint ?? ""} />
          </>
        )}
      </p>
      <ErrorNote error={loaded.error} />
      {contradictions.map(({ kind, key, target }) => (
        <Note key={key} tone="warning">
          An example in{" "}
          <a href={withParams({ kind, key })}>
            <Key name={key} />
          </a>{" "}
          expects <bdi>{target}</bdi> for this very word. It will fail unless you change or remove it.
        </Note>
      ))}
      <Folded
        things={rules}
        first={FIRST_RULES}
        noun="rule"
        list={(some) => (
          <ol>
            {some.map((rule) => (
              <Rule
                key={rule.text}
                rule={rule}
                isBest={rule === rules[0]}
                isDraftOwn={isDraftOwn}
                draft={draft}
                onDraft={onDraft}
              />
            ))}
          </ol>
        )}
      />
    </div>
  );
}

function Sentences({ title, sentences }: { title: string; sentences: string[] }) {
  const { link } = useLexicon();
  return sentences.map((text, index) => (
    <li key={index}>
      <span class="muted">{title}</span>{" "}
      <a href={link([], { text, view: "words" })}>
        <bdi>{text}</bdi>
      </a>
    </li>
  ));
}

interface RuleProps extends Pick<Props, "draft" | "onDraft"> {
  rule: Api["SuggestedRule"];
  isBest: boolean;
  /** Any unsaved text is the user's own work, not just another of these rules. */
  isDraftOwn: boolean;
}

function Rule(props: RuleProps) {
  const { description, rule, key, text, fixes, breaks } = props.rule;
  const name = { kind: "entry", key } as const;
  const [showsImpact, setShowsImpact] = useState(false);
  const isTaken = props.draft === text;
  const wouldReplace = useDraftNames().some((each) => isSameItem(each, name)) && props.isDraftOwn;
  return (
    <li aria-current={isTaken || undefined}>
      <div class="row">
        <h3 class="grow">
          <Message text={description} />
        </h3>
        <button
          type="button"
          class={props.isBest && !props.draft ? "primary" : undefined}
          title={wouldReplace ? "Ctrl+Z in the editor brings your unsaved text back." : undefined}
          onClick={() => props.onDraft(name, text)}
        >
          {isTaken ? "✓ In the editor" : wouldReplace ? "Replace unsaved text" : "Put in the editor"}
        </button>
      </div>
      <div class="listing">
        {rule.split("\n").map((line, index) => (
          <code key={index}>
            <SourceLine text={line} />
          </code>
        ))}
      </div>
      <details onToggle={(event) => setShowsImpact(event.currentTarget.open)}>
        <summary>
          <span class="tag success">fixes {counted(fixes.length, "example")}</span>{" "}
          <span class={breaks.length ? "tag danger" : "tag"}>breaks {breaks.length || "none"}</span>{" "}
          <span class="more">Examples and corpus</span>
        </summary>
        <ul class="touched">
          <Sentences title="Breaks" sentences={breaks} />
          <Sentences title="Fixes" sentences={fixes} />
        </ul>
        {showsImpact && <Impact title="With this rule" change={{ draft: text }} />}
      </details>
    </li>
  );
}
