import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";

type Run = Api["Run"];

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [1060, 128, 48, 30, 22, 24];
const MOST_POINTS = 30;

export function mainVersion(run: Run): number {
  return run.snapshot.find(({ layer }) => layer === run.lexicon)?.version ?? 0;
}

const addendaVersions = (run: Run) =>
  run.snapshot.reduce((sum, { layer, version }) => sum + (layer.includes("/") ? version : 0), 0);
const rate = (run: Run) => (100 * run.passed) / (run.size || 1);
// Rounded down, so that only a run without failures shows 100%.
const percentage = (run: Run) => `${Math.floor(10 * rate(run)) / 10}%`;

/** One point for each state of the stack that has been run, in the order of its versions. */
export function PassChart({ runs, shown }: { runs: Run[]; shown: string | undefined }) {
  const { overview, link } = useLexicon();
  const finished = runs.filter((run) => run.state === "done" && run.size);
  const points = [...new Map(finished.toReversed().map((run) => [JSON.stringify(run.snapshot), run])).values()]
    .sort((one, other) => mainVersion(one) - mainVersion(other) || addendaVersions(one) - addendaVersions(other))
    .slice(-MOST_POINTS);
  if (points.length < 2) {
    const hasAddenda = overview.layers.some((layer) => layer.includes("/"));
    return <p class="aside">The chart starts once two versions have been run{hasAddenda && " with these addenda"}.</p>;
  }
  const floor = Math.min(95, Math.floor(Math.min(...points.map(rate)) / 5) * 5);
  const x = (index: number) => LEFT + 16 + (index * (WIDTH - LEFT - RIGHT - 16)) / (points.length - 1);
  const y = (percent: number) => TOP + ((100 - percent) * (HEIGHT - TOP - BOTTOM)) / (100 - floor);
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
      <title>Pass rate over versions</title>
      {[floor, 100].map((percent) => (
        <g key={percent}>
          <path class="grid" d={`M${LEFT} ${y(percent)}H${WIDTH - 12}`} />
          <text x={LEFT - 6} y={y(percent) + 4} text-anchor="end">
            {percent}%
          </text>
        </g>
      ))}
      <polyline points={points.map((run, index) => `${x(index)},${y(rate(run))}`).join(" ")} />
      {points.map((run, index) => {
        const versions = run.snapshot.map(({ layer, version }) => `${layer} v${version}`).join(", ");
        const about = `${run.passed} of ${run.size} pass at ${versions}`;
        const previous = points[index - 1];
        return (
          <a key={run.id} href={link(["examples", run.id])} aria-label={about}>
            <title>{about}</title>
            <circle cx={x(index)} cy={y(rate(run))} r={run.id === shown ? 6.5 : 4.5} />
            {previous && percentage(previous) !== percentage(run) && (
              <text x={x(index)} y={y(rate(run)) - 10} text-anchor="middle">
                {percentage(run)}
              </text>
            )}
            <text x={x(index)} y={HEIGHT - 5} text-anchor="middle">
              v{mainVersion(run)}
              {addendaVersions(run) > 0 && `+${addendaVersions(run)}`}
            </text>
          </a>
        );
      })}
    </svg>
  );
}
