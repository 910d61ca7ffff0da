import { useState } from "preact/hooks";
import { api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { describeError } from "../ui/notes";
import { toast } from "../ui/toasts";

/** One click keeps a translation as a right one. With `reverse`, `text` is in the lexicon's target language. */
export function KeepPair(pair: { text: string; translation: string; reverse: boolean }) {
  const { overview, path, at, link, refresh } = useLexicon();
  const action = useAction();
  const body = { text: pair.text, translation: pair.translation, reverse: pair.reverse };
  const [kept, setKept] = useState<{ pair: string; key: string }>();
  if (at !== undefined || overview.lexicon.is_archived) return null;
  if (kept?.pair === JSON.stringify(body)) return <a href={link([], { kind: "test", key: kept.key })}>Edit the pair</a>;
  const keep = () =>
    action.run(() =>
      call(api.POST("/api/v1/lexicons/{lexicon}/pairs/", { params: { path }, body })).then(
        (test) => {
          toast(`Kept as a sentence pair in “${test.layer}”${test.layer.includes("/") ? "" : ", for everyone"}.`);
          setKept({ pair: JSON.stringify(body), key: test.key });
          refresh();
        },
        (error) => toast(describeError(error)),
      ),
    );
  return (
    <button type="button" class="link" disabled={action.isBusy} onClick={keep}>
      Keep as pair
    </button>
  );
}
