package dev.formacro.edit.rename;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.document.DocumentException;
import dev.formacro.document.Documents;
import dev.formacro.files.TextLines;
import dev.formacro.internal.Internals;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import java.util.Locale;
import java.util.regex.Pattern;

/** Works out a field's rename in a file of any kind. A text that does not parse is an error. */
public final class RenamePlanner {
  private static final Pattern FIELDS_ENTRY = Pattern.compile("\\bfields[\"']?\\s*+:");
  private static final Pattern KEY_ENTRY = Pattern.compile("\\bkey[\"']?\\s*+:");

  private RenamePlanner() {}

  /** Takes a file for a macro, unless its name says YAML, JSON or JSON Lines. */
  public static RenamePlan of(
      String fileName, String text, FieldRename rename, MacroEngine engine) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (TextLines.isJsonLines(name)) {
      return jsonLines(text, rename, engine);
    }
    return name.endsWith(".yaml") || name.endsWith(".yml") || Documents.isJson(name)
        ? document(name, text, rename, engine)
        : macro(text, rename, engine);
  }

  static RenamePlan macro(String text, FieldRename rename, MacroEngine engine) {
    RenamePlan failed = new RenamePlan(text);
    Script script;
    try {
      script = Parser.parse(text, engine.limits());
    } catch (MacroException e) {
      failed.add(e.diagnostic(), e.diagnostic().span());
      return failed;
    }
    RenamePlan plan = FieldsInMacro.find(script, Internals.config(engine).registry(), rename);
    try {
      Parser.parse(
          TextEdit.applyUpTo(text, plan.changes(), engine.limits().source()), engine.limits());
    } catch (MacroException e) {
      String reason = "with the new name the macro would not parse: " + e.diagnostic().message();
      plan.refuse(plan.changes().get(0).span(), reason);
      plan.dropChanges();
    }
    return plan;
  }

  private static RenamePlan document(
      String name, String text, FieldRename rename, MacroEngine engine) {
    try {
      // Values and case files are the host's own, so only what may be a form is held to the limit.
      boolean mayBeForm = FIELDS_ENTRY.matcher(text).find() && KEY_ENTRY.matcher(text).find();
      FormBudget budget = mayBeForm ? new FormBudget(engine.limits()) : FormBudget.unlimited();
      return FieldsInDocument.find(name, Documents.readToEdit(name, text, budget), rename, engine);
    } catch (DocumentException e) {
      return unreadable(text, e.diagnostic());
    } catch (FormBudget.Exceeded e) {
      return unreadable(text, e.diagnostic());
    }
  }

  private static RenamePlan unreadable(String text, Diagnostic cause) {
    RenamePlan failed = new RenamePlan(text);
    failed.add(cause, cause.span());
    return failed;
  }

  private static RenamePlan jsonLines(String text, FieldRename rename, MacroEngine engine) {
    RenamePlan all = new RenamePlan(text);
    Source lines = new Source(text);
    for (int number = 1; number <= lines.lineCount(); number++) {
      Span line = lines.lineSpan(number);
      String json = text.substring(line.start(), line.end());
      if (!json.isBlank()) {
        RenamePlan one = document(".json", json, rename, engine);
        one.changes().forEach(change -> all.change(change.movedBy(line.start())));
        one.notes().forEach(note -> all.add(note, within(line, note.span())));
      }
    }
    return all;
  }

  private static Span within(Span line, Span part) {
    return new Span(line.start() + part.start(), line.start() + part.end());
  }
}
