import type { Api } from "../api/client";
import { Counted } from "../links/LinkPanels";
import { Panel } from "../ui/page";
import { Message } from "../ui/text";

export function Discarded({ readings }: { readings: Api["DiscardedReading"][] }) {
  if (!readings.length) return null;
  return (
    <Panel title={<Counted title="Readings that schemas discarded" count={readings.length} />}>
      <ul class="lines discarded">
        {readings.map(({ reading, reason }) => (
          <li key={reading + reason}>
            <bdi class="pair">{reading}</bdi>
            <p class="muted">
              <Message text={reason} />
            </p>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
