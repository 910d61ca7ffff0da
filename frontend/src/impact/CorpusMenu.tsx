import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { param, setParams } from "../shell/router";

/** Keeps the parameter `corpus`. */
export function CorpusMenu() {
  const corpora = useLoad(() => call(api.GET("/api/v1/corpora/")), null);
  return (
    <select
      aria-label="Corpus"
      value={param("corpus") ?? ""}
      onChange={(event) => setParams({ corpus: event.currentTarget.value || null })}
    >
      <option value="">All corpora</option>
      {corpora.data?.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
