package dev.formacro.testing.cases;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Span;
import dev.formacro.document.Item;
import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.HeapShare;
import dev.formacro.files.TextFile;
import dev.formacro.files.TooLargeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds what a macro or a form does now to a case file, as cases. */
public final class CaseRecorder {
  private CaseRecorder() {}

  /**
   * Runs setups whose clock is stopped, and appends a case for each. The file, which is made if
   * need be, keeps every other character; and it is written only if the new cases pass.
   */
  public static void append(Path path, Subject subject, List<CaseInput> setups, MacroEngine engine)
      throws FileException {
    TextFile file = (Files.exists(path) && !Files.isDirectory(path)) ? TextFile.read(path) : null;
    String lineBreak = file == null ? "\n" : file.lineBreak();
    String old = file == null ? "" : file.exactText();
    if (old.isBlank()) {
      old += (subject.heading(path) + "cases:\n").replace("\n", lineBreak);
      Folders.createFor(path);
    }
    CaseFile before = CaseFile.parse(path, old);
    requireSame(path, before.subject(), subject);
    List<?> earlier = casesOf(before);
    SubjectRunner runner = new SubjectRunner(subject, engine);
    StringBuilder added = new StringBuilder();
    HeapShare share = HeapShare.forRecording();
    int number = earlier.size();
    for (CaseInput input : setups) {
      added.append("- name: recorded case ").append(++number).append('\n');
      String recorded = caseText(input, runner);
      try {
        share.spend(recorded.length());
      } catch (TooLargeException e) {
        throw refusal(path, String.valueOf(e.getMessage()));
      }
      added.append(recorded);
    }
    String text = insert(before, old, added.toString(), lineBreak);

    CaseFile after = CaseFile.parse(path, text);
    List<?> all = casesOf(after);
    if (all.size() != number || !all.subList(0, earlier.size()).equals(earlier)) {
      throw refusal(
          path, "adding a case would change the one before it; end that with a line break");
    }
    for (Case recorded : after.cases(engine).subList(earlier.size(), number)) {
      List<String> problems = recorded.run(null);
      if (!problems.isEmpty()) {
        throw refusal(path, "the case would not pass in this file: " + problems.get(0));
      }
    }
    if (file == null) {
      TextFile.write(path, text);
    } else {
      file.withExactText(text).writeTo(path);
    }
  }

  /** Settings can be secret, so it leaves out the constants that make no difference. */
  private static String caseText(CaseInput input, SubjectRunner runner) {
    Map<String, ?> named = new LinkedHashMap<>(input.constants());
    named.keySet().removeIf(name -> !runner.mentions(name));
    CaseInput lean =
        new CaseInput(
            input.values(), input.now(), input.zone(), named, input.page(), input.locale());
    String outcome = outcome(input, runner.run(input, null));
    return inputs(outcome.equals(outcome(lean, runner.run(lean, null))) ? lean : input) + outcome;
  }

  private static String inputs(CaseInput input) {
    StringBuilder text = new StringBuilder();
    text.append(line("now", input.now())).append(line("zone", input.zone()));
    text.append(line("page", input.page())).append(line("locale", input.locale()));
    text.append(input.constants().isEmpty() ? "" : YamlText.block("constants", input.constants()));
    return text + YamlText.block("values", input.values());
  }

  private static String outcome(CaseInput input, CaseOutcome actual) {
    StringBuilder text = new StringBuilder();
    CaseOutcome.Result result = actual.result();
    if (result != null) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(result.values());
      input.values().keySet().stream()
          .filter(key -> result.get(key) == null && !key.contains("["))
          .forEach(removed -> fields.put(removed, null));
      text.append(fields.isEmpty() ? "" : YamlText.block("expect", fields));
      text.append(line("invalid", YamlText.flow(invalid(result))));
      text.append(
          line("returned", result.returned() == null ? null : YamlText.flow(result.returned())));
      text.append(
          line("output", result.output().isEmpty() ? null : YamlText.flow(result.output())));
    }
    return text + messages("error", actual.failures()) + messages("warnings", actual.warnings());
  }

  /** Returns the invalid fields, with their messages if each has one. */
  private static Object invalid(CaseOutcome.Result result) {
    Map<String, String> messages = new LinkedHashMap<>();
    for (CaseOutcome.Rejection rejection : result.rejections()) {
      if (rejection.message() == null || rejection.message().isBlank()) {
        return result.invalidFields();
      }
      messages.putIfAbsent(rejection.field(), rejection.message());
    }
    return messages.isEmpty() ? List.of() : messages;
  }

  private static String messages(String key, List<Diagnostic> diagnostics) {
    List<String> texts = diagnostics.stream().map(Diagnostic::message).distinct().toList();
    return line(
        key, texts.isEmpty() ? null : YamlText.flow(texts.size() == 1 ? texts.get(0) : texts));
  }

  private static String line(String key, @Nullable Object value) {
    return value == null ? "" : "  " + key + ": " + value + "\n";
  }

  private static String insert(CaseFile file, String text, String added, String lineBreak)
      throws FileException {
    Item.Entry entry = file.root().entries().get("cases");
    if (entry == null) {
      throw refusal(file.path(), "it has no list of cases; add the line cases: to it");
    }
    Span list = entry.value().span();
    String indent = " ".repeat(entry.key().source().column(entry.key().span().start()) + 1);
    String rest = text;
    int at;
    if (casesOf(file).isEmpty() && !text.startsWith("{", file.root().span().start())) {
      rest = text.substring(0, list.start()) + text.substring(list.end()); // Drops a [].
      at = lineEnd(rest, entry.key().span().end());
    } else if (entry.value() instanceof Item.Sequence cases && dashOf(cases, text) >= 0) {
      indent = " ".repeat(cases.source().column(dashOf(cases, text)) - 1);
      at = list.end() == text.length() ? text.length() : afterLastCase(cases, text);
    } else {
      throw refusal(file.path(), "its cases are in brackets; put each after a dash instead");
    }
    boolean endsLine = rest.startsWith(lineBreak.substring(lineBreak.length() - 1), at - 1);
    StringBuilder edited =
        new StringBuilder(rest.substring(0, at)).append(endsLine ? "" : lineBreak);
    for (String line : added.split("\n", 0)) {
      edited.append(indent).append(line).append(lineBreak);
    }
    return edited.append(rest, at, rest.length()).toString();
  }

  /** Returns the offset of the first case's dash, or -1 if the list is in brackets. */
  private static int dashOf(Item.Sequence cases, String text) {
    if (cases.items().isEmpty() || text.startsWith("[", cases.span().start())) {
      return -1;
    }
    return text.startsWith("-", cases.span().start())
        ? cases.span().start()
        : text.lastIndexOf('-', cases.items().get(0).span().start());
  }

  /** Returns the start of the next key's line, or of the comments just above it. */
  private static int afterLastCase(Item.Sequence cases, String text) {
    int line = cases.source().line(cases.span().end());
    while (text.startsWith("#", cases.source().lineSpan(line - 1).start())) {
      line--;
    }
    return cases.source().lineSpan(line).start();
  }

  /** Returns the offset after the line break that follows another. */
  private static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  private static List<?> casesOf(CaseFile file) throws FileException {
    Item cases = file.root().get("cases");
    Object list = cases == null ? null : cases.toJava();
    if (list != null && !(list instanceof List)) {
      throw refusal(file.path(), "its cases are no list; put each after a dash");
    }
    return list == null ? new ArrayList<>() : (List<?>) list;
  }

  private static void requireSame(Path path, Subject tested, Subject run) throws FileException {
    boolean same;
    try {
      same = tested.isForm() == run.isForm() && Files.isSameFile(tested.file(), run.file());
    } catch (IOException e) {
      throw FileException.of(tested.file().toString(), "cannot be read", e);
    }
    if (!same) {
      throw refusal(path, "it tests " + tested.file() + "; choose another file");
    }
  }

  private static FileException refusal(Path path, String reason) {
    return new FileException(path.toString(), "nothing was recorded: " + reason);
  }
}
