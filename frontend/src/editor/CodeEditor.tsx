import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, type IndentContext, indentService } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, Prec } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Api } from "../api/client";
import { bidiIsolation } from "./bidi";
import { complete } from "./completion";
import { highlighting } from "./highlighting";
import { type RunMarks, rangeOf, runMarks, setRunMarks } from "./marks";
import { completeSigns, type SignVocabulary } from "./signCompletion";
import { beginsSigns } from "./signs";

interface Props {
  label: string;
  text: string;
  onChange: (text: string) => void;
  onSave: () => void;
  isReadOnly?: boolean;
  vocabulary?: Api["Vocabulary"];
  signVocabulary?: SignVocabulary;
  /** Left undefined while they are out of date; those already shown then move with the text. */
  problems?: Api["Problem"][];
  marks?: RunMarks;
  /** Takes the focus, with the cursor here, when it first appears. */
  cursor?: number;
  /** For a fragment of an item: the text that completion should imagine before it. */
  precededBy?: string;
}

const fromOutside = Annotation.define<boolean>();

/** As deep as the line before, and deeper after a heading or an opening <. */
function indentation(context: IndentContext, position: number): number {
  const { text } = context.lineAt(position, -1);
  const opens = /^(start|define|features|list|test|sign|lexical-rule|link|schema)\b|<\s*$/i.test(text);
  return text.length - text.trimStart().length + (opens ? context.unit : 0);
}

export function CodeEditor(props: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const latest = useRef(props);
  latest.current = props;
  const { text, problems, marks, isReadOnly = false } = props;

  useLayoutEffect(() => {
    const { text, cursor, label } = latest.current;
    const save = () => {
      latest.current.onSave();
      return true;
    };
    const completions = (context: CompletionContext) => {
      const { vocabulary, signVocabulary, precededBy } = latest.current;
      const isOfSigns = signVocabulary && beginsSigns(context.state.doc.toString().trimStart());
      return isOfSigns ? completeSigns(context, signVocabulary) : complete(context, vocabulary, precededBy);
    };
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: text,
      selection: { anchor: Math.min(cursor ?? 0, text.length) },
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        closeBrackets(),
        highlighting,
        runMarks,
        bidiIsolation,
        autocompletion({ icons: false, override: [completions] }),
        // Tab leaves the editor unless a completion is offered, so it never traps the keyboard.
        Prec.highest(keymap.of([{ key: "Tab", run: acceptCompletion }])),
        indentService.of(indentation),
        keymap.of([
          { key: "Mod-s", run: save },
          { key: "Mod-Enter", run: save },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.lineWrapping,
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of((update) => {
          const isTyped = update.transactions.some((each) => each.docChanged && !each.annotation(fromOutside));
          if (isTyped) latest.current.onChange(update.state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    if (cursor !== undefined) editor.focus();
    return () => editor.destroy();
  }, [isReadOnly]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === text) return;
    const anchor = Math.min(editor.state.selection.main.head, text.length);
    const changes = { from: 0, to: editor.state.doc.length, insert: text };
    editor.dispatch({ changes, selection: { anchor }, annotations: fromOutside.of(true) });
  }, [text]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || !problems) return;
    const diagnostics = problems.map(({ severity, message, hint, place }) => ({
      ...rangeOf(editor.state.doc, place),
      severity,
      message: `${message} ${hint}`,
    }));
    editor.dispatch(setDiagnostics(editor.state, diagnostics));
  }, [problems]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || !marks) return;
    editor.dispatch({ effects: setRunMarks.of(marks) });
    const fired = marks.fired[0];
    if (!fired || editor.hasFocus) return;
    // Scrolls the editor alone; scrollIntoView would move the page too.
    const { top, bottom } = editor.lineBlockAt(rangeOf(editor.state.doc, fired).from);
    const scroller = editor.scrollDOM;
    if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight) {
      scroller.scrollTop = top - scroller.clientHeight / 3;
    }
  }, [marks]);

  return <div class="editor" ref={parent} />;
}
