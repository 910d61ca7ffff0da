import type { Api } from "../api/client";
import { Outcome } from "../impact/parts";
import { Message } from "../ui/text";

export type Verdict = Api["ExampleResult"]["verdict"];

export const VERDICTS: Record<Verdict, { name: string; future: string; sign: string; tone: string }> = {
  broken: { name: "newly broken", future: "would break", sign: "✗", tone: "danger" },
  fail: { name: "fail", future: "fails", sign: "✗", tone: "warning" },
  changed: { name: "changed", future: "would change", sign: "≈", tone: "info" },
  fixed: { name: "newly fixed", future: "would be fixed", sign: "✓", tone: "success" },
  pass: { name: "pass", future: "passes", sign: "✓", tone: "" },
};

export function VerdictTag({ verdict, isFuture }: { verdict: Verdict; isFuture?: boolean }) {
  const { name, future, sign, tone } = VERDICTS[verdict];
  return (
    <span class={`tag ${tone}`}>
      <span aria-hidden="true">{sign}</span> {isFuture ? future : name}
    </span>
  );
}

function ByRule({ rule }: { rule: string | null }) {
  return rule ? (
    <>
      {" by "}
      <bdi class="rule">{rule}</bdi>
    </>
  ) : null;
}

export function RightAnswers({ check }: { check: Api["Check"] }) {
  return (
    <>
      {check.right_targets.map((target, index) => (
        <span key={target}>
          {index > 0 && " or "}
          <Outcome of={{ target }} />
        </span>
      ))}
      <ByRule rule={check.right_rule} />
    </>
  );
}

/** What a word gets, beside what is right; or if it is right, beside what it `was`. */
export function CheckLine({ check, was }: { check: Api["Check"]; was?: Api["Check"] }) {
  return (
    <p class="check-line">
      <bdi class="form">{check.word}</bdi> gets <Outcome of={{ target: check.target }} />
      <ByRule rule={check.rule} />
      {check.passed && was && (was.target !== check.target || was.rule !== check.rule) && (
        <>
          {" instead of "}
          <Outcome of={{ target: was.target }} />
          {was.rule !== check.rule && <ByRule rule={was.rule} />}
        </>
      )}
      {!check.passed && (
        <>
          , but should get <RightAnswers check={check} />
        </>
      )}
      {check.error && <Message text={` ${check.error}`} />}
    </p>
  );
}
