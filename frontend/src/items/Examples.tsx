import type { Api } from "../api/client";

export function Examples({ examples, onSentence }: { examples: Api["Example"][]; onSentence: (text: string) => void }) {
  if (!examples.length) return null;
  return (
    <div class="examples">
      <h3>Try an example</h3>
      <ul>
        {examples.map((example, index) => (
          <li key={index}>
            <button type="button" class="link" onClick={() => onSentence(example.sentence)}>
              <bdi>{example.sentence}</bdi>
            </button>
            {example.rule !== example.target && <bdi class="rule">{example.rule}</bdi>}
            <bdi class="target">{example.target}</bdi>
          </li>
        ))}
      </ul>
    </div>
  );
}
