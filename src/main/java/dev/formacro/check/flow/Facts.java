package dev.formacro.check.flow;

import dev.formacro.check.flow.Fact.Element;
import dev.formacro.check.flow.Fact.Part;
import dev.formacro.check.flow.Fact.Text;
import java.util.HashMap;
import java.util.Map;

/** Makes the facts and the sets of one analysis. */
final class Facts {
  final Text number = new Text(Text.Kind.NUMBER, "", "");
  final Text unknown = new Text(Text.Kind.UNKNOWN, "", "");

  private final Solver solver;
  private final Map<String, Text> texts = new HashMap<>();
  private final Map<FormPart, Map<Part.Kind, Part>> parts = new HashMap<>();
  private final Map<Fact, FactSet> singletons = new HashMap<>();

  Facts(Solver solver) {
    this.solver = solver;
  }

  Text exact(String text) {
    return texts.computeIfAbsent(text, unused -> new Text(Text.Kind.EXACT, text, ""));
  }

  /** Is asked once for each place in the source. */
  Text pattern(String prefix, String suffix) {
    return prefix.isEmpty() && suffix.isEmpty()
        ? unknown
        : new Text(Text.Kind.PATTERN, prefix, suffix);
  }

  Part part(Part.Kind kind, FormPart part) {
    return parts
        .computeIfAbsent(part, unused -> new HashMap<>())
        .computeIfAbsent(kind, unused -> new Part(kind, part));
  }

  Element element(Text key, Fact value) {
    return value.holders.computeIfAbsent(key, unused -> new Element(key, value));
  }

  FactSet newSet() {
    return new FactSet(solver);
  }

  /** Returns a set that is shared, so nothing may be added to it. */
  FactSet only(Fact fact) {
    FactSet set = singletons.get(fact);
    if (set == null) {
      set = newSet();
      set.add(fact);
      singletons.put(fact, set);
    }
    return set;
  }
}
