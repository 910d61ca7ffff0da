import { api, call } from "../api/client";
import { useLexicon, useUser } from "../shell/context";
import { useStored } from "../shell/storage";
import { toast } from "../ui/toasts";

/** Stores a new link. The layer is remembered, because links are added many at a time. */
export function useLinkSaving() {
  const { overview, path, refresh } = useLexicon();
  const [wanted, onLayer] = useStored<string>(`link-layer/${useUser().username}/${path.lexicon}`);
  const targets = overview.save_to;
  const layer = targets.find((target) => target === wanted) ?? targets[0];
  const save = async (text: string) => {
    const request = { params: { path, query: { layer } }, body: { text } };
    const stored = await call(api.POST("/api/v1/lexicons/{lexicon}/items/", request));
    toast(`Saved “${stored.key}” to “${stored.layer}”.`);
    refresh();
  };
  return { menu: { layer, targets, onLayer, label: "Save to" }, save };
}
