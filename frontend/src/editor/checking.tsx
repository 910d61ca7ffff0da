import { type Api, api, call } from "../api/client";
import { useDebounced, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { Message } from "../ui/text";

const CHECK_AFTER_MS = 120;

export function useVocabulary(): Api["Vocabulary"] | undefined {
  const { path, at, stamp } = useLexicon();
  return useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/vocabulary/", { params: { path, query: { at } } })),
    stamp,
  ).data;
}

/** The server's check of the text as it was a moment ago, with that text. `layer` is where it would be saved. */
export function useCheck(text: string, layer?: string): (Api["Checked"] & { text: string }) | undefined {
  const { path, at, stamp } = useLexicon();
  const settled = useDebounced(text, CHECK_AFTER_MS);
  return useLoad(async () => {
    const request = { params: { path, query: { at, layer } }, body: { text: settled } };
    return { ...(await call(api.POST("/api/v1/lexicons/{lexicon}/check/", request))), text: settled };
  }, [settled, layer, stamp]).data;
}

export function Problems({ problems }: { problems: Api["Problem"][] }) {
  return (
    <ul class="problems" aria-live="polite" aria-label="Problems">
      {problems.map(({ severity, message, hint, place }) => (
        <li key={`${place.line} ${place.column} ${message}`} class={severity}>
          <b>
            {severity === "error" ? "Error" : "Warning"}, line {place.line}:
          </b>{" "}
          <Message text={`${message} ${hint}`} />
        </li>
      ))}
    </ul>
  );
}
