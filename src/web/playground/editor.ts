import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { colours, macroLanguage } from "./language.js";

const theme = EditorView.theme({
  "&": { flex: "1 1 auto", minHeight: "0", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", fontVariantLigatures: "none", lineHeight: "1.65" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--text)" },
  ".cm-gutters": { border: "0", paddingInline: "6px", background: "none", color: "var(--quiet)" },
  ".cm-tooltip, .cm-panels": { background: "var(--card)", color: "var(--text)" },
  ".cm-tooltip": { border: "1px solid var(--line)", boxShadow: "0 6px 20px #0002" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "#4f46e5" },
  ".cm-tooltip.cm-completionInfo": { padding: "8px 12px" },
});

/** Makes an editor. Tab is left to the browser, so that the keyboard is never trapped. */
export function editor(
  parent: HTMLElement,
  label: string,
  onChange: () => void,
  extra: Extension = [],
): EditorView {
  return new EditorView({
    parent,
    extensions: [
      theme,
      macroLanguage,
      syntaxHighlighting(colours),
      lineNumbers(),
      history(),
      bracketMatching(),
      closeBrackets(),
      indentUnit.of("    "),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
      extra,
    ],
  });
}

/** Replaces all of the text, in a way that can be undone. */
export function setText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text.trimEnd() },
    selection: { anchor: 0 },
  });
}
