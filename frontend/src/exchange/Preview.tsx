import { useRef, useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { SourceLine } from "../ui/Diff";
import { ErrorNote, Note } from "../ui/notes";
import { Field, Panel } from "../ui/page";
import { Key, Message } from "../ui/text";
import { Answers } from "./Answers";
import { Columns } from "./Columns";
import { Reasons } from "./Reasons";
import { describeProblem, type Job } from "./states";

const OUTCOMES = {
  added: { name: "new", tone: "success" },
  changed: { name: "will change", tone: "warning" },
  unchanged: { name: "unchanged", tone: "" },
  kept: { name: "will be kept", tone: "info" },
};
const SHOWN_LINES = 8;
const QUESTIONS = {
  columns: "Which column holds what?",
  source_side: "Which side has the headwords?",
  encoding: "Which encoding is the file in?",
};

function PreviewedItem({ item }: { item: Api["PreviewedItem"] }) {
  const lines = item.text.split("\n");
  return (
    <li class="previewed">
      <div>
        <b>
          <Key name={item.key} />
        </b>
        <p class="row">
          <span class={`tag ${OUTCOMES[item.outcome].tone}`}>{OUTCOMES[item.outcome].name}</span>
          {item.line && <span class="line">line {item.line}</span>}
        </p>
        <p class="muted">{item.reason}</p>
      </div>
      <div class="listing">
        {lines.slice(0, SHOWN_LINES).map((line, index) => (
          <code key={index} class={/^\s*[@%]/.test(line) ? "muted" : undefined}>
            <SourceLine text={line} />
          </code>
        ))}
        {lines.length > SHOWN_LINES && <code class="muted">{"  "}⋮</code>}
      </div>
    </li>
  );
}

function Problem({ problem, onConfirm }: { problem: Api["ImportProblem"]; onConfirm: (() => void) | undefined }) {
  return (
    <Note tone={problem.about ? "warning" : "error"}>
      <p>
        <b>{problem.about ? QUESTIONS[problem.about] : "This file cannot be imported as it is."}</b>
      </p>
      <p>
        <Message text={describeProblem(problem)} />
        {problem.about && " The entries that your answer gives will show below, and you can change it again."}
      </p>
      {onConfirm && (
        <button type="button" onClick={onConfirm}>
          The columns are right as shown
        </button>
      )}
    </Note>
  );
}

interface Props {
  first: Job;
  onStarted: () => void;
  onDiscard: () => void;
}

export function Preview({ first, onStarted, onDiscard }: Props) {
  const { overview } = useLexicon();
  const [job, setJob] = useState(first);
  // What was chosen shows at once, while the server reads the file again.
  const [asked, setAsked] = useState<Pick<Job, "options" | "layer">>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const action = useAction();
  const [error, setError] = useState<unknown>();
  const { options, layer } = asked ?? job;
  const { preview } = job;
  const path = { job: job.id };

  // One request at a time, so that the server keeps the last answer given.
  const ask = (changes: Job["options"], into = layer) => {
    const next = { options: { ...options, ...changes }, layer: into };
    setAsked(next);
    const request = { params: { path, query: { layer: into } }, body: next.options };
    queue.current = queue.current
      .then(() => call(api.POST("/api/v1/imports/{job}/preview/", request)))
      .then((answer) => {
        setJob(answer);
        setError(undefined);
      }, setError)
      .then(() => setAsked((last) => (last === next ? undefined : last)));
  };
  const start = () =>
    action.run(async () => {
      await queue.current;
      await call(api.POST("/api/v1/imports/{job}/start/", { params: { path } })).finally(onStarted);
    });
  if (!preview) return null;
  const { problem, columns = [], items = [], content } = preview;
  const roles = columns.map((column, index) => options.columns?.[index] ?? column.role);
  const setRoles = (chosen: typeof roles) => ask({ columns: chosen, source_side: null });
  const canConfirm =
    problem?.about &&
    problem.about !== "encoding" &&
    !options.columns &&
    roles.includes("source") &&
    roles.includes("target");
  return (
    <>
      {problem && <Problem problem={problem} onConfirm={canConfirm ? () => setRoles(roles) : undefined} />}
      <div class="panel">
        <div class="padded row bottom">
          <Answers preview={preview} options={options} onChange={ask} />
          <Field label="Into">
            <LayerMenu
              label="Import into"
              layer={layer}
              targets={[...new Set([...overview.save_to, job.layer])]}
              onLayer={(into) => ask({}, into)}
            />
          </Field>
        </div>
        {columns.length > 0 && <Columns columns={columns} roles={roles} onRoles={setRoles} />}
        <div class="save row">
          {content === "items" || content === "suite" ? (
            <label class="row grow">
              <input
                type="checkbox"
                checked={options.overwrite}
                onChange={(event) => ask({ overwrite: event.currentTarget.checked })}
              />
              Also replace items that someone has edited here
            </label>
          ) : (
            <p class="grow muted">
              {content &&
                "The import is one version, which can be undone. Starter items and what people wrote are kept."}
            </p>
          )}
          <button type="button" onClick={onDiscard}>
            Discard
          </button>
          <button type="button" class="primary" disabled={Boolean(problem) || action.isBusy} onClick={start}>
            Import
          </button>
        </div>
      </div>
      <ErrorNote error={action.error ?? error} />
      <div class="stack previewing" aria-busy={asked !== undefined}>
        {!problem && !items.length && (
          <Note tone="warning">The start of the file holds nothing for {overview.lexicon.title}.</Note>
        )}
        <Reasons reasons={preview.reasons ?? []} isPreview />
        {items.length > 0 && (
          <Panel
            title={content === "dictionary" || content === "rules" ? "The first entries" : "The first items"}
            actions={
              content === "dictionary" && <span class="muted">Later parts of the file may add senses to them.</span>
            }
          >
            <ol class="lines">
              {items.map((item) => (
                <PreviewedItem key={`${item.kind} ${item.key}`} item={item} />
              ))}
            </ol>
          </Panel>
        )}
      </div>
    </>
  );
}
