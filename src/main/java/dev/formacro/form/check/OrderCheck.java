package dev.formacro.form.check;

import dev.formacro.check.flow.FormPart;
import dev.formacro.check.flow.PossibleReads;
import dev.formacro.check.flow.ReadFinder;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.plan.ComputedFields;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.Plan;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.syntax.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the macros that may read a field before it is computed. */
public final class OrderCheck {
  private static final String CODE = "read-too-early";
  private static final int ENOUGH = 100;

  private final List<FieldNode> fields;
  private final List<PossibleReads> reads = new ArrayList<>();

  /** For each field, those whose macros name it. */
  private final List<List<Integer>> namers = new ArrayList<>();

  private OrderCheck(Plan plan, EngineConfig config) {
    ComputedFields computed = ComputedFields.of(plan.root());
    this.fields = computed.all();
    fields.forEach(field -> namers.add(new ArrayList<>()));
    ReadFinder finder = new ReadFinder(computed.root(), config.registry());
    for (FieldNode field : fields) {
      LocatedText macro = Objects.requireNonNull(field.definition().compute());
      PossibleReads found = finder.find(Parser.parse(macro.text(), config.limits()));
      named(found).forEach(input -> namers.get(input.first()).add(reads.size()));
      reads.add(found);
    }
  }

  /**
   * Takes a plan without problems, and returns at most one warning a field, in the order of
   * computing.
   */
  public static List<Diagnostic> of(Plan plan, EngineConfig config) {
    return new OrderCheck(plan, config).find(plan.computations());
  }

  private List<Diagnostic> find(List<Plan.Computation> order) {
    Map<FieldNode, Integer> numbers = new HashMap<>();
    fields.forEach(field -> numbers.put(field, numbers.size()));
    BitSet blank = new BitSet();
    blank.set(0, fields.size());
    List<Diagnostic> findings = new ArrayList<>();
    for (int i = 0; i < order.size() && findings.size() < ENOUGH; i++) {
      int reader = Objects.requireNonNull(numbers.get(order.get(i).node()));
      blank.clear(reader);
      Diagnostic finding = check(reader, blank);
      if (finding != null) {
        findings.add(finding);
      }
    }
    return List.copyOf(findings);
  }

  private @Nullable Diagnostic check(int reader, BitSet blank) {
    PossibleReads possible = reads.get(reader);
    FormPart inRing = named(possible).filter(f -> blank.get(f.first())).findFirst().orElse(null);
    if (inRing != null) {
      return warning(reader, inRing.first(), "let only one of the two depend on the other");
    }
    BitSet missed = new BitSet();
    Stream.of(possible.matched(), possible.tested(), possible.picked(), possible.whole())
        .forEach(parts -> parts.forEach(part -> missed.set(part.first(), part.end())));
    missed.and(blank);
    if (!missed.isEmpty()) {
      missed.andNot(withNamers(reader));
    }
    return missed.isEmpty()
        ? null
        : warning(reader, missed.nextSetBit(0), "if it needs that field, name it in the macro");
  }

  /** Nobody expects a field to be ready before one from which it is computed. */
  private BitSet withNamers(int field) {
    BitSet found = new BitSet();
    found.set(field);
    Deque<Integer> open = new ArrayDeque<>(List.of(field));
    while (!open.isEmpty()) {
      for (int namer : namers.get(open.pop())) {
        if (!found.get(namer)) {
          found.set(namer);
          open.push(namer);
        }
      }
    }
    return found;
  }

  private Diagnostic warning(int reader, int input, String advice) {
    LocatedText key = fields.get(reader).definition().key();
    String message =
        "the macro of "
            + fields.get(reader).shortName()
            + " may read "
            + fields.get(input).shortName()
            + " before that is computed";
    Span whole = new Span(0, key.text().length());
    return key.locate(
        Diagnostic.warning(CODE, message, new Source(key.text()), whole).withSuggestion(advice));
  }

  private static Stream<FormPart> named(PossibleReads reads) {
    return Stream.concat(reads.direct().stream(), reads.named().stream());
  }
}
