import { Prec } from "@codemirror/state";
import { Decoration, type DecorationSet, Direction, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { isolatedRanges } from "./isolates";

const MARKS = {
  rtl: Decoration.mark({ tagName: "bdi", attributes: { dir: "rtl" }, bidiIsolate: Direction.RTL }),
  ltr: Decoration.mark({ tagName: "bdi", attributes: { dir: "ltr" }, bidiIsolate: Direction.LTR }),
};

function isolates(view: EditorView): DecorationSet {
  const { doc } = view.state;
  const ranges = [];
  for (let number = doc.lineAt(view.viewport.from).number; number <= doc.lineAt(view.viewport.to).number; number++) {
    const line = doc.line(number);
    for (const { from, to, direction } of isolatedRanges(line.text)) {
      ranges.push(MARKS[direction].range(line.from + from, line.from + to));
    }
  }
  return Decoration.set(ranges);
}

/** Tells both the browser and the editor's cursor motion where the isolated text is. */
export const bidiIsolation = ViewPlugin.define(
  (view) => ({
    ranges: isolates(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.ranges = isolates(update.view);
    },
  }),
  {
    provide(plugin) {
      const ranges = (view: EditorView) => view.plugin(plugin)?.ranges ?? Decoration.none;
      return [Prec.lowest(EditorView.decorations.of(ranges)), EditorView.bidiIsolatedRanges.of(ranges)];
    },
  },
);
