import { HighlightStyle, StreamLanguage, type StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";

export const KEYWORDS =
  `array as break case const continue default die do echo else elseif empty endfor
  endforeach endif endswitch endwhile exit false fn for foreach function global if isset list match
  null print return static switch true unset use while`.split(/\s+/);

/** A comment or string that is still open, with the text that ends it. */
interface State {
  open?: { style: "comment" | "string"; end: string } | undefined;
}

/** Only colours the text, JSON too. What it means is for the engine to say. */
export const macroLanguage = StreamLanguage.define<State>({
  startState: () => ({}),
  token,
  languageData: { commentTokens: { line: "//" } },
});

export const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.number, color: "var(--warning)" },
  { tag: tags.name, color: "var(--call)" },
]);

function token(stream: StringStream, state: State): string | null {
  state.open ??= opening(stream);
  if (state.open) return untilEnd(stream, state, state.open);
  if (stream.match(/^(\/\/|#).*/)) return "comment";
  if (stream.match(/^\d[\w.]*/)) return "number";
  if (stream.match(/^\$\w*/)) return null;
  if (stream.match(/^\w+/)) {
    return KEYWORDS.includes(stream.current().toLowerCase()) ? "keyword" : "name";
  }
  stream.next();
  return null;
}

function opening(stream: StringStream): State["open"] {
  if (stream.match("/*")) return { style: "comment", end: "*/" };
  if (!stream.match(/^(['"]|<<<\s*['"]?\w+['"]?)/)) return undefined;
  return { style: "string", end: /\w+/.exec(stream.current())?.[0] ?? stream.current() };
}

function untilEnd(stream: StringStream, state: State, open: NonNullable<State["open"]>): string {
  while (state.open && !stream.eol()) {
    if (stream.match(open.end)) state.open = undefined;
    else if (stream.next() === "\\" && open.style === "string") stream.next();
  }
  return open.style;
}
