import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { describeError } from "../ui/notes";
import { toast } from "../ui/toasts";

/** One click keeps the sentence with its tree, and its targets as they are now as the right ones. */
export function KeepAsTest({ sentence, onKept }: { sentence: Api["NewTestRequest"]; onKept?: () => void }) {
  const { overview, path, at, link } = useLexicon();
  const action = useAction();
  const [kept, setKept] = useState<string>();
  if (at !== undefined || overview.lexicon.is_archived) return null;
  if (kept) return <a href={link([], { kind: "test", key: kept })}>Edit the test</a>;
  const keep = () =>
    action.run(() =>
      call(api.POST("/api/v1/lexicons/{lexicon}/tests/", { params: { path }, body: sentence })).then(
        (test) => {
          const readers = test.layer.includes("/") ? "" : ", for everyone";
          toast(`Kept as a test in “${test.layer}”${readers}, with its present targets as the right ones.`);
          setKept(test.key);
          onKept?.();
        },
        (error) => toast(describeError(error)),
      ),
    );
  return (
    <button type="button" class="link" disabled={action.isBusy} onClick={keep}>
      Keep as test
    </button>
  );
}
