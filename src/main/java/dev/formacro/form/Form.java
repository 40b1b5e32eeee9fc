package dev.formacro.form;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.Item;
import dev.formacro.document.JsonDocument;
import dev.formacro.form.check.FormCheck;
import dev.formacro.form.check.OrderCheck;
import dev.formacro.form.definition.FieldDefinition;
import dev.formacro.form.definition.FormDefinition;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.definition.RuleDefinition;
import dev.formacro.form.plan.Loading;
import dev.formacro.form.plan.Plan;
import dev.formacro.form.submission.FormInternals;
import dev.formacro.form.submission.RunFactory;
import dev.formacro.form.submission.SubmissionResult;
import dev.formacro.form.submission.SubmissionTracer;
import dev.formacro.form.submission.Submitter;
import dev.formacro.form.typing.Conventions;
import dev.formacro.internal.Internals;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fields and rules with their macros, checked and compiled. Immutable and thread-safe. {@link
 * FormLoader} reads one from a file.
 */
public final class Form {
  static {
    FormInternals.install(
        new FormInternals() {
          @Override
          protected Plan open(Form form) {
            return form.plan;
          }

          @Override
          protected Submission wrap(SubmissionResult result) {
            return new Submission(result);
          }
        });
  }

  private final Plan plan;
  private final MacroEngine engine;

  private Form(Plan plan, MacroEngine engine) {
    this.plan = plan;
    this.engine = engine;
  }

  /** Starts a form on the standard engine, without a locale, whose fields are lists of one. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads a definition from JSON text.
   *
   * @throws FormException if it is malformed or too large, a macro does not compile, or there is a
   *     cycle
   */
  public static Form fromJson(String json, MacroEngine engine) {
    return read("", true, budget -> JsonDocument.read(json, budget), engine);
  }

  /**
   * Reads a definition from maps and lists with the keys of a form file.
   *
   * @throws FormException if it is malformed or too large, a macro does not compile, or there is a
   *     cycle
   * @throws IllegalArgumentException if it holds something that JSON cannot
   */
  public static Form fromMap(Map<String, ?> definition, MacroEngine engine) {
    return read("", false, budget -> JsonDocument.of(definition, budget), engine);
  }

  static Form read(
      String name, boolean isFile, Function<FormBudget, Item> document, MacroEngine engine) {
    return accept(name, Loading.of(document, isFile, Internals.config(engine)), engine);
  }

  private static Form accept(String name, Loading.Result loaded, MacroEngine engine) {
    if (loaded.plan() == null || !loaded.problems().isEmpty()) {
      throw new FormException(name, loaded.problems());
    }
    return new Form(loaded.plan(), engine);
  }

  /**
   * Reads, checks and computes all pages, under one budget. Nothing that is posted, and nothing
   * that a macro does, makes it throw: each is an error in the result.
   *
   * @param values nested maps and lists, or a flat post with names such as {@code lines[0][price]},
   *     {@code lines[0].price} and {@code tags[]}, as a servlet's parameter map; never changed
   */
  public Submission submit(Map<String, ?> values) {
    return submit(values, Integer.MAX_VALUE);
  }

  /**
   * As {@link #submit(Map)}, but fields on later pages are only filled in, not judged.
   *
   * @param page from 1; it must not come from the post unchecked when the result is to be stored
   */
  public Submission submit(Map<String, ?> values, int page) {
    return submit(values, page, RunFactory.PLAIN);
  }

  /** Submits all pages, with the same result and steps, and records what each macro did. */
  public FormExplanation explain(Map<String, ?> values) {
    return explain(values, Integer.MAX_VALUE);
  }

  /** As {@link #explain(Map)}, up to a page. */
  public FormExplanation explain(Map<String, ?> values, int page) {
    SubmissionTracer tracer = new SubmissionTracer();
    return tracer.finish(submit(values, page, tracer));
  }

  private Submission submit(Map<String, ?> values, int page, RunFactory runs) {
    if (page < 1) {
      throw new IllegalArgumentException("pages count from 1, but got " + page);
    }
    return new Submission(
        Submitter.submit(plan, Objects.requireNonNull(values, "values"), page, runs));
  }

  /**
   * Finds the mistakes of its macros without running them: those that {@link MacroEngine#check}
   * finds, and uses of {@code $values} that do not fit the fields. Each message names the macro.
   *
   * @return with positions in the form's text if it was read from one, and else in each macro
   */
  public List<Diagnostic> check() {
    return FormCheck.of(new Loading.Result(plan, List.of()), Internals.config(engine));
  }

  /**
   * Warns of each macro that may read a field before it is computed, because no order suits all
   * that the macros may read. Such a form need not be wrong, so {@link #check} leaves this out.
   *
   * @return at most 100 warnings with the code {@code read-too-early}, in the order of computing
   */
  public List<Diagnostic> checkOrder() {
    return OrderCheck.of(plan, Internals.config(engine));
  }

  /** Returns the number of the last page. */
  public int pages() {
    return plan.root().subtree().stream().mapToInt(node -> node.page()).max().orElse(1);
  }

  /**
   * Returns this form for people who type in another locale. Nothing is compiled again.
   *
   * @throws IllegalArgumentException if the locale is not known
   */
  public Form withLocale(String tag) {
    Conventions conventions = Conventions.find(tag);
    if (conventions == null) {
      throw new IllegalArgumentException(Conventions.unknown(tag));
    }
    return new Form(plan.with(conventions), engine);
  }

  /** Returns this form for values as it stores them, and as HTML's number inputs post them. */
  public Form withoutLocale() {
    return new Form(plan.with(Conventions.NONE), engine);
  }

  /** Collects a form's definition. Not thread-safe. */
  public static final class Builder {
    private final List<FieldDefinition> fields = new ArrayList<>();
    private final List<RuleDefinition> rules = new ArrayList<>();
    private MacroEngine engine = MacroEngine.standard();
    private @Nullable LocatedText locale;
    private boolean lists = true;

    private Builder() {}

    /** Sets the functions, constants and clock of the macros, and the limits of the form. */
    public Builder engine(MacroEngine engine) {
      this.engine = Objects.requireNonNull(engine, "engine");
      return this;
    }

    /** Sets how numbers and dates are typed, by a tag such as {@code de-DE}. */
    public Builder locale(String tag) {
      this.locale = LocatedText.inCode(tag);
      return this;
    }

    /** Makes a field {@code $values['price']} rather than {@code $values['price'][0]}. */
    public Builder plainValues() {
      this.lists = false;
      return this;
    }

    /** Adds a field after the others. */
    public Builder field(Field field) {
      fields.add(Objects.requireNonNull(field, "field").definition);
      return this;
    }

    /**
     * Adds a rule.
     *
     * @param fields all that the macro sees, such as {@code person.born} or {@code lines.price}
     * @param message is raised on each field that the macro sets to false
     */
    public Builder rule(List<String> fields, String message, String macro) {
      List<LocatedText> names = fields.stream().map(LocatedText::inCode).toList();
      Objects.requireNonNull(message, "message");
      rules.add(new RuleDefinition(names, message, LocatedText.inCode(macro)));
      return this;
    }

    /**
     * Makes the form.
     *
     * @throws FormException if settings do not fit, it is too large, a macro does not compile, or
     *     there is a cycle
     */
    public Form build() {
      return accept("", load(), engine);
    }

    /** As {@link Form#check}, with all that would keep the form from being built. */
    public List<Diagnostic> check() {
      return FormCheck.of(load(), Internals.config(engine));
    }

    private Loading.Result load() {
      return Loading.of(new FormDefinition(locale, lists, fields, rules), Internals.config(engine));
    }
  }
}
