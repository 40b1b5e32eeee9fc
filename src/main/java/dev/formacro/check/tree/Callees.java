package dev.formacro.check.tree;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that a macro's calls by name may reach: its own, and the library's. */
public final class Callees {
  /** All the declarations of one name. Only a run can tell which of several counts. */
  private static final class Declared {
    final Set<Integer> references = new HashSet<>();
    int variadicReferenceAt = Integer.MAX_VALUE;
    int count;
    boolean hoisted;
    Clause.@Nullable Signature signature;

    void add(Clause.Signature next) {
      signature = count++ == 0 ? next : null;
      for (int i = 0; i < next.parameters().size(); i++) {
        Clause.Parameter parameter = next.parameters().get(i);
        if (parameter.byReference() && parameter.variadic()) {
          variadicReferenceAt = Math.min(variadicReferenceAt, i);
        } else if (parameter.byReference()) {
          references.add(i);
        }
      }
    }
  }

  private final Registry registry;
  private final Map<String, Declared> own = new LinkedHashMap<>();
  private final IdentityHashMap<Expression.Call, String> keys = new IdentityHashMap<>();
  private @Nullable Set<String> allNames;

  /** The nodes are all those of the script. */
  public Callees(Script script, List<Node> nodes, Registry registry) {
    this.registry = registry;
    for (Node node : nodes) {
      if (node instanceof Statement.FunctionDeclaration function) {
        declared(Registry.key(function.name().text())).add(function.signature());
      }
    }
    for (Statement.FunctionDeclaration function : Syntax.hoistedFunctions(script)) {
      declared(Registry.key(function.name().text())).hoisted = true;
    }
  }

  /** Takes it that there is a function whose declaration could not be parsed. */
  public void assume(String key) {
    declared(key);
  }

  public boolean has(String key) {
    return own.containsKey(key) || registry.functions().containsKey(key);
  }

  public Set<String> names() {
    if (allNames == null) {
      allNames = new LinkedHashSet<>(own.keySet());
      allNames.addAll(registry.functions().keySet());
    }
    return allNames;
  }

  /** Returns the function of the library that a call is sure to reach. */
  public @Nullable Builtin builtin(Expression.Call call) {
    String key = key(call);
    return own.containsKey(key) ? null : registry.functions().get(key);
  }

  /** Returns the name of the standard builtin that an expression calls, or else "". */
  public String standardName(Expression node) {
    Builtin builtin = node instanceof Expression.Call call ? builtin(call) : null;
    return builtin != null && StandardLibrary.has(builtin) ? builtin.name() : "";
  }

  /** Returns the signature of the macro's own function that a call is sure to reach. */
  public Clause.@Nullable Signature signature(Expression.Call call) {
    String key = key(call);
    Declared declared = own.get(key);
    return declared == null || reachableBuiltin(key) != null ? null : declared.signature;
  }

  /** Tells whether any known function that a call may reach takes an argument by reference. */
  public boolean mayTakeReference(Expression.Call call, int position) {
    String key = key(call);
    Builtin builtin = reachableBuiltin(key);
    Parameter<?> parameter = builtin == null ? null : builtin.parameterAt(position);
    Declared declared = own.get(key);
    return (parameter != null && parameter.isByReference())
        || (declared != null
            && (position >= declared.variadicReferenceAt
                || declared.references.contains(position)));
  }

  /** A function that is not hoisted replaces a builtin only once its declaration is reached. */
  private @Nullable Builtin reachableBuiltin(String key) {
    Declared declared = own.get(key);
    return declared != null && declared.hoisted ? null : registry.functions().get(key);
  }

  /** A name may be long, and is asked for once for each argument. */
  private String key(Expression.Call call) {
    return keys.computeIfAbsent(call, unused -> Registry.key(call.name().text()));
  }

  private Declared declared(String key) {
    return own.computeIfAbsent(key, unused -> new Declared());
  }
}
