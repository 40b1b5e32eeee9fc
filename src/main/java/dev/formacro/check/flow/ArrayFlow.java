package dev.formacro.check.flow;

import dev.formacro.check.flow.Fact.Element;
import dev.formacro.check.flow.Fact.Part;
import dev.formacro.check.flow.Fact.Text;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;

/** What taking arrays apart and putting them together does to facts, and what is read thereby. */
final class ArrayFlow {
  /** Deeper arrays lose their shape, so that {@code $a = [$a]} in a loop has an end. */
  private static final int DEEPEST = 6;

  private final Solver solver;
  private final Facts facts;
  private final PossibleReads reads;

  ArrayFlow(Solver solver, Facts facts, PossibleReads reads) {
    this.solver = solver;
    this.facts = facts;
    this.reads = reads;
  }

  /** Returns {@code $array[$key]}. */
  FactSet index(FactSet arrays, FactSet keys) {
    FactSet result = facts.newSet();
    arrays.forEach(
        array -> {
          if (array instanceof Part part && part.kind != Part.Kind.KEY) {
            keys.forEach(key -> indexPart(part, key, result));
          } else if (array instanceof Element element) {
            keys.forEach(key -> indexElement(element, key, result));
          } else {
            addElements(array, result);
            if (array.equals(facts.unknown)) {
              keys.forEach(key -> indexElement(facts.element(facts.unknown, array), key, result));
            }
          }
        });
    return result;
  }

  /** Returns the values that a loop comes to. */
  FactSet elements(FactSet arrays) {
    FactSet result = facts.newSet();
    arrays.forEach(array -> addElements(array, result));
    return result;
  }

  /** Returns the keys that a loop comes to. */
  FactSet keys(FactSet arrays) {
    FactSet result = facts.newSet();
    arrays.forEach(
        array -> {
          if (array instanceof Part part) {
            boolean rows = part.kind == Part.Kind.INTACT && part.part.row() != null;
            result.add(rows ? facts.number : facts.part(Part.Kind.KEY, part.part));
          } else {
            result.add(array instanceof Element element ? element.key : facts.unknown);
          }
        });
    return result;
  }

  /** Returns an array that has the values under a key. */
  FactSet holding(Text key, FactSet values) {
    FactSet result = facts.newSet();
    hold(key, values, result);
    return result;
  }

  /** Adds to what an array may be that it has the values under a key. */
  void hold(Text key, FactSet values, FactSet array) {
    // What has no facts is null, and its key is there all the same.
    array.add(facts.element(key, facts.number));
    values.forEach(
        value -> {
          if (value instanceof Element element && element.depth >= DEEPEST) {
            addReshaped(value, array);
          } else {
            array.add(facts.element(key, value));
          }
        });
  }

  /** Returns what an array is that is filled under a loop's keys: the looped part in new shape. */
  FactSet keyedBy(FactSet keys) {
    FactSet array = facts.newSet();
    keys.forEach(
        key -> {
          if (key instanceof Part loop && loop.kind == Part.Kind.KEY) {
            array.add(facts.part(Part.Kind.RESHAPED, loop.part));
            // Under a key such as "old_$key", no name in the macro is that of the field.
            keys.forEach(
                other -> {
                  if (other instanceof Text text && !text.isExact()) {
                    test(loop.part, text);
                  }
                });
          }
        });
    return array;
  }

  /** Adds what {@code [...$values]} makes, which keeps names and numbers the rest anew. */
  void spread(FactSet values, FactSet array) {
    values.forEach(
        value -> {
          array.add(value);
          if (value instanceof Element element) {
            if (facts.number.mayEqual(element.key)) {
              array.add(facts.element(facts.number, element.value));
            }
          } else if (value instanceof Part part && !isRows(part)) {
            addReshaped(value, array);
          }
        });
  }

  /** Adds all that code which is not followed may make of a value, and takes it to read it all. */
  void addReshaped(Fact value, FactSet result) {
    result.add(facts.unknown);
    Fact content = content(value);
    if (content instanceof Part part && part.kind == Part.Kind.KEY) {
      reads.picked().add(part.part);
    } else if (content instanceof Part part) {
      reads.whole().add(part.part);
      result.add(facts.part(Part.Kind.RESHAPED, part.part));
    } else if (content instanceof Fact.Function) {
      result.add(content);
    }
  }

  /** Adds the parts in the values as ones that may lie at any depth. */
  void loosen(FactSet values, FactSet result) {
    forEachPart(
        values,
        part -> {
          if (part.kind != Part.Kind.KEY) {
            result.add(facts.part(Part.Kind.RESHAPED, part.part));
          }
        });
  }

  /** Notes that any field in the values may be chosen by its key. */
  void pickFrom(FactSet values) {
    forEachPart(values, part -> reads.picked().add(part.part));
  }

  /** Notes that all fields in the values are read. */
  void readWhole(FactSet values) {
    values.forEach(this::readWhole);
  }

  void readWhole(Fact value) {
    if (content(value) instanceof Part part && part.kind != Part.Kind.KEY) {
      reads.whole().add(part.part);
    }
  }

  /** Notes a comparison, by which a loop over the keys may look for a field. */
  void compare(FactSet one, FactSet other) {
    forEachPart(one, part -> compare(part, other));
    forEachPart(other, part -> compare(part, one));
  }

  /** Lets text that is made of a loop's key count as that key, as it may be tested in its place. */
  void keepLoopKeys(FactSet values, FactSet text) {
    forEachPart(
        values,
        part -> {
          if (part.kind == Part.Kind.KEY) {
            text.add(part);
          }
        });
  }

  private void compare(Part part, FactSet others) {
    if (part.kind != Part.Kind.KEY) {
      reads.whole().add(part.part);
      return;
    }
    others.forEach(
        other -> {
          if (content(other) instanceof Text text) {
            test(part.part, text);
          }
        });
  }

  private void test(FormPart part, Text key) {
    if (key.isExact()) {
      forEachBelow(
          part, key, found -> (isField(found) ? reads.tested() : reads.whole()).add(found));
    } else if (key.kind != Text.Kind.NUMBER) {
      reads.picked().add(part);
    }
  }

  private void addElements(Fact array, FactSet result) {
    if (array instanceof Element element) {
      result.add(element.value);
    } else if (array instanceof Part part && part.kind == Part.Kind.INTACT && isRows(part)) {
      addRow(part, result);
    } else if (!array.equals(facts.number)) {
      addReshaped(array, result);
    }
  }

  private void indexElement(Element element, Fact key, FactSet result) {
    if (key instanceof Part loop && loop.kind == Part.Kind.KEY) {
      test(loop.part, element.key);
    }
    if (!(key instanceof Text text) || text.mayEqual(element.key)) {
      result.add(element.value);
    }
  }

  private void indexPart(Part array, Fact key, FactSet result) {
    FormPart part = array.part;
    if (array.kind == Part.Kind.INTACT && isRows(array)) {
      addRow(array, result);
      return;
    }
    result.add(facts.unknown);
    if (!(key instanceof Text text) || text.kind == Text.Kind.UNKNOWN) {
      boolean goesThrough =
          key instanceof Part loop && loop.kind == Part.Kind.KEY && loop.part.equals(part);
      (goesThrough ? reads.whole() : reads.picked()).add(part);
      result.add(facts.part(Part.Kind.RESHAPED, part));
      return;
    }
    Set<FormPart> fields = text.isExact() ? reads.named() : reads.matched();
    Consumer<FormPart> take =
        found -> {
          if (isField(found)) {
            fields.add(found);
          } else {
            result.add(facts.part(Part.Kind.INTACT, found));
          }
        };
    if (array.kind == Part.Kind.RESHAPED) {
      result.add(array);
      forEachBelow(part, text, take);
    } else if (text.isExact()) {
      FormPart child = part.child(text.prefix);
      if (child != null) {
        take.accept(child);
      }
    } else {
      forEachMatch(part.children(), text, take);
    }
  }

  private void addRow(Part rows, FactSet result) {
    FormPart row = rows.part.row();
    if (row != null) {
      result.add(facts.part(Part.Kind.INTACT, row));
    }
  }

  private void forEachBelow(FormPart part, Text key, Consumer<FormPart> action) {
    if (key.isExact()) {
      solver.spend(part.namesakes(key.prefix).size());
      part.namesakes(key.prefix).stream().filter(part::holds).forEach(action);
    } else {
      forEachMatch(part.children(), key, action);
      part.children().forEach(child -> forEachBelow(child, key, action));
    }
  }

  private void forEachMatch(Collection<FormPart> parts, Text key, Consumer<FormPart> action) {
    solver.spend(parts.size() * (1L + (key.prefix.length() + key.suffix.length()) / 64));
    parts.stream().filter(part -> key.mayBe(part.key())).forEach(action);
  }

  private static void forEachPart(FactSet values, Consumer<Part> action) {
    values.forEach(
        value -> {
          if (content(value) instanceof Part part) {
            action.accept(part);
          }
        });
  }

  private static boolean isField(FormPart part) {
    return part.kind() == FormPart.Kind.FIELD;
  }

  private static boolean isRows(Part part) {
    return part.part.kind() == FormPart.Kind.ROWS;
  }

  /** Returns what lies at the bottom of nested arrays. */
  private static Fact content(Fact value) {
    Fact content = value;
    while (content instanceof Element element) {
      content = element.value;
    }
    return content;
  }
}
