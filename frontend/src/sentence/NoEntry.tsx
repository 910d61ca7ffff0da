import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import type { ItemName } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { Empty } from "../ui/page";
import { Key } from "../ui/text";

/** Why a word has no entry: there is none, it is hidden, or it is filed under another part of speech. */
export function NoEntry({ word, onOpen }: { word: Api["Word"]; onOpen: (name: ItemName) => void }) {
  const { path, at, stamp } = useLexicon();
  const key = `${word.lemma} ${word.category}`.trim();
  const query = { kind: "entry" as const, q: [...word.lemma].slice(0, 200).join(""), at };
  const found = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/items/", { params: { path, query } })),
    [query, stamp],
  );
  const alike =
    found.data?.results.filter(
      (item) => item.key.replace(/ [A-Z]{3,4}$/, "").toLowerCase() === word.lemma.toLowerCase(),
    ) ?? [];
  const hidden = alike.find((item) => item.state === "hidden");
  const others = alike.filter((item) => item.state === "present");
  if (hidden) {
    return (
      <Empty>
        <bdi dir="ltr">{hidden.layer}</bdi> hides the entry <Key name={hidden.key} />.
      </Empty>
    );
  }
  return (
    <Empty>
      No layer has an entry for <Key name={key} />.{" "}
      {others.length ? (
        <>
          There is one for{" "}
          {others.map((item) => (
            <button key={item.key} type="button" class="link" onClick={() => onOpen(item)}>
              <Key name={item.key} />
              &nbsp;
            </button>
          ))}
          — if that is this word's part of speech, correct the tree.
        </>
      ) : (
        "Type its target in the new entry, and save. If the lemma or the part of speech is wrong, correct the tree."
      )}
    </Empty>
  );
}
