package dev.formacro.interpreter.resolve;

import dev.formacro.binding.KeyPath;
import dev.formacro.interpreter.node.Assignments;
import dev.formacro.interpreter.node.ConstantIndex;
import dev.formacro.interpreter.node.DeferredFault;
import dev.formacro.interpreter.node.ElementPlace;
import dev.formacro.interpreter.node.Index;
import dev.formacro.interpreter.node.ListTarget;
import dev.formacro.interpreter.node.Place;
import dev.formacro.interpreter.node.ReadMode;
import dev.formacro.interpreter.node.Selector;
import dev.formacro.interpreter.node.Target;
import dev.formacro.interpreter.node.VariablePlace;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves variables and elements, for reading and for writing. */
final class PlaceResolver {
  /** Writing to an element takes about as long as this many nodes. */
  private static final int ELEMENT_WEIGHT = 2;

  private final Resolver resolver;

  PlaceResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  static boolean isPlace(Expression node) {
    return node instanceof Expression.Variable
        || (node instanceof Expression.Index index
            && (isPlace(index.base())
                || index.base() instanceof Expression.Call
                || index.base() instanceof Expression.DynamicCall));
  }

  /** Tells whether an expression that is no place may still give a reference. */
  static boolean isReferable(Expression node) {
    return node instanceof Expression.Call
        || node instanceof Expression.DynamicCall
        || node instanceof Expression.ReferenceAssignment
        || (node instanceof Expression.Assignment assignment
            && Syntax.takesReferences(assignment.target()));
  }

  /** Resolves any expression, reading it in a given way if it is a variable or an element. */
  Expr operand(Expression node, ReadMode reading) {
    if (!(node instanceof Expression.Variable || node instanceof Expression.Index)) {
      return resolver.resolve(node);
    }
    resolver.enter(node);
    Expr read =
        node instanceof Expression.Index index
            ? read(index, reading)
            : read((Expression.Variable) node, reading);
    return resolver.leave(node, read);
  }

  /** Resolves what a switch or a match looks at. PHP reads a variable only to compare it. */
  Selector subject(Expression node, boolean compared) {
    boolean isVariable = node instanceof Expression.Variable;
    return new Selector(
        isVariable && !compared ? operand(node, ReadMode.QUIET) : resolver.resolve(node),
        isVariable);
  }

  Expr read(Expression.Variable node, ReadMode reading) {
    return new Local(
        resolver.site(node.span()),
        resolver.scope.slotOf(node.name()),
        reading == ReadMode.PLAIN ? node.name() : null);
  }

  Expr read(Expression.Index node, ReadMode reading) {
    int site = resolver.site(node.span());
    if (node.index() == null) {
      return new DeferredFault(site, ElementPlace.CANNOT_READ);
    } else if (constantOffset(node) != null) {
      return path(node, site, reading);
    }
    int before = resolver.effects;
    Expr base = operand(node.base(), reading.ofBase());
    int between = resolver.effects;
    Expr key = resolver.resolve(node.index());
    if (resolver.effects == between) {
      return new Index(site, base, key, reading);
    }
    // PHP fetches from a variable only after it has the key.
    return between == before && isPlace(node.base())
        ? resolver.early(key, known -> new Index(site, base, known, reading))
        : resolver.early(base, known -> new Index(site, known, key, reading));
  }

  private Expr path(Expression.Index node, int site, ReadMode reading) {
    KeyPath keys = null;
    Expression base = node;
    while (base instanceof Expression.Index index) {
      Object offset = constantOffset(index);
      if (offset == null) {
        break;
      }
      keys = new KeyPath(offset, keys);
      resolver.weight += 1 + (offset instanceof String key ? key.length() / 16 : 0);
      base = index.base();
    }
    return new ConstantIndex(
        site, operand(base, reading.ofBase()), Objects.requireNonNull(keys), reading);
  }

  /** Returns the quickest node that assigns to an element, given the general one. */
  Expr assignment(Expression node, Assignments.ToTarget general) {
    KeyPath keys = null;
    Expression base = node;
    while (base instanceof Expression.Index index) {
      Object offset = constantOffset(index);
      if (offset == null) {
        return general;
      }
      keys = new KeyPath(offset, keys);
      base = index.base();
    }
    String dotted = keys == null ? null : keys.dotted();
    if (keys != null && dotted != null && base instanceof Expression.Variable variable) {
      return new Assignments.ToPath(general, resolver.scope.slotOf(variable.name()), keys, dotted);
    }
    return general;
  }

  private static @Nullable Object constantOffset(Expression.Index node) {
    if (node.index() instanceof Expression.StringLiteral text) {
      return Utf8.isValid(text.bytes()) ? text.bytes() : null;
    }
    return node.index() instanceof Expression.IntegerLiteral number
        ? Long.valueOf(number.value())
        : null;
  }

  /** Resolves something to write to. Any other expression gets a spare slot to stand in. */
  Place place(Expression node) {
    int site = resolver.site(node.span());
    resolver.effects++;
    resolver.weight++;
    if (node instanceof Expression.Variable variable) {
      resolver.instrumenter.writes(variable);
      return new VariablePlace(site, resolver.scope.slotOf(variable.name()), variable.name(), null);
    }
    return node instanceof Expression.Index index ? element(index, site) : standIn(node, site);
  }

  private Place standIn(Expression node, int site) {
    resolver.height.enterStandIn();
    Expr value = resolver.resolve(node);
    resolver.height.leave();
    return new VariablePlace(site, resolver.scope.standIn(), "", value);
  }

  private Place element(Expression.Index node, int site) {
    resolver.weight += ELEMENT_WEIGHT;
    resolver.height.enter(node);
    Place base = place(node.base());
    boolean baseWaits =
        base instanceof ElementPlace element
            ? element.needsPreparing()
            : !(node.base() instanceof Expression.Variable);
    Expr key = node.index() == null ? null : resolver.resolve(node.index());
    resolver.height.leave();
    if (key == null || key instanceof Literal || key instanceof Local) {
      return new ElementPlace(site, base, key, null, baseWaits);
    }
    return new ElementPlace(
        site, base, new Local(key.site, resolver.scope.spare(), null), key, baseWaits);
  }

  Assignments.ReferenceTo reference(Expression node) {
    int site = resolver.site(node.span());
    return isPlace(node)
        ? new Assignments.ReferenceTo(site, place(node), null)
        : new Assignments.ReferenceTo(site, null, resolver.resolve(node));
  }

  Target target(Expression node) {
    if (!(node instanceof Expression.ListPattern pattern)) {
      return place(node);
    }
    resolver.height.enter(pattern);
    List<ListTarget.Part> parts = new ArrayList<>();
    for (int i = 0; i < pattern.slots().size(); i++) {
      Clause.Slot slot = pattern.slots().get(i);
      if (slot.target() != null) {
        resolver.weight += ELEMENT_WEIGHT;
        Expr key =
            slot.key() == null ? resolver.literal(slot, (long) i) : resolver.resolve(slot.key());
        Target target = target(slot.target());
        parts.add(
            new ListTarget.Part(
                key,
                target,
                slot.byReference()
                    || (target instanceof ListTarget list && list.takesReferences())));
      }
    }
    resolver.height.leave();
    return new ListTarget(parts.toArray(new ListTarget.Part[0]));
  }
}
