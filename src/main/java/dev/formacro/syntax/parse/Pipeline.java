package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.syntax.ParseResult;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.grammar.MacroParser.ScriptContext;
import java.util.List;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** The way from text to tree: tokens, ANTLR's contexts, nodes. */
public final class Pipeline {
  private Pipeline() {}

  /** Parses a macro, and stops reporting after so many errors. */
  public static ParseResult parse(String text, Limits limits, int mostErrors) {
    Source source = new Source(text);
    if (SourceBytes.longerThan(text, limits.source())) {
      throw new LimitExceeded(Limit.SOURCE, limits.source()).at(source, Span.NONE, List.of());
    }
    Tokens tokens = Tokenizer.read(text);
    ParseErrors faults = new ParseErrors(source, mostErrors);
    ScriptContext parsed = recognize(tokens, source, limits, faults);
    Nesting nesting = new Nesting(source, limits.nesting());
    List<Statement> statements =
        faults.isFull() && mostErrors == 1
            ? List.of()
            : new StatementBuilder(tokens, nesting, faults).script(parsed);
    Script script = new Script(new Span(0, text.length()), statements, tokens.comments(), text);
    return new ParseResult(script, faults.inSourceOrder());
  }

  /** Tries the quick SLL mode, which gives up at an error, and only then LL, which explains it. */
  private static ScriptContext recognize(
      Tokens tokens, Source source, Limits limits, ParseErrors faults) {
    try {
      Nesting nesting = new Nesting(source, limits.nesting());
      return new BoundedParser(tokens, nesting, PredictionMode.SLL, Recovery.none()).script();
    } catch (ParseCancellationException e) {
      Nesting nesting = new Nesting(source, limits.nesting());
      Recovery recovery = new Recovery(tokens, faults);
      return new BoundedParser(tokens, nesting, PredictionMode.LL, recovery).script();
    }
  }
}
