package dev.formacro.check.mistakes;

import dev.formacro.builtin.Builtin;
import dev.formacro.builtin.Library;
import dev.formacro.builtin.Parameter;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.value.Bytes;
import dev.formacro.value.Utf8;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions and constants that one macro may name: its own, and the library's. */
final class Names {
  private static final String FUNCTION = "function";

  private final Library library;
  private final Set<String> ownFunctions = new LinkedHashSet<>();
  private final Set<String> ownConstants = new LinkedHashSet<>();
  private final Map<String, Clause.Signature> signatures = new HashMap<>();

  /** Names that stand for one of several functions, as only a run can tell. */
  private final Set<String> ambiguous = new HashSet<>();

  private boolean definesAnyConstant;
  private @Nullable Set<String> allFunctions;
  private @Nullable Set<String> allConstants;

  /** The tree is not whole if statements with syntax errors are missing from it. */
  Names(Script script, boolean whole, Library library) {
    this.library = library;
    collect(script, true);
    if (!whole) {
      definesAnyConstant = true;
      collectFromText(key(script.source()));
    }
  }

  /** Returns a name as functions are looked up by it: as bytes, in lower case. */
  static String key(String name) {
    return Bytes.lower(Utf8.encode(name));
  }

  boolean hasFunction(String key) {
    return ownFunctions.contains(key) || library.functions().containsKey(key);
  }

  /** Returns the function of the library that a call is sure to reach. */
  @Nullable Builtin builtin(Expression.Call call) {
    String key = key(call.name().text());
    return ownFunctions.contains(key) ? null : library.functions().get(key);
  }

  /** Returns the name of the standard builtin that an expression calls, or else "". */
  String standardName(Expression node) {
    Builtin builtin = node instanceof Expression.Call call ? builtin(call) : null;
    return builtin != null && builtin.equals(StandardLibrary.ALL.functions().get(builtin.name()))
        ? builtin.name()
        : "";
  }

  /** Returns the signature of the macro's own function that a call is sure to reach. */
  Clause.@Nullable Signature signature(Expression.Call call) {
    String key = key(call.name().text());
    return ambiguous.contains(key) ? null : signatures.get(key);
  }

  boolean mayTakeReference(Expression.Call call, int position) {
    Builtin builtin = builtin(call);
    if (builtin != null) {
      Parameter<?> parameter = builtin.parameterAt(position);
      return parameter != null && parameter.isByReference();
    }
    Clause.Signature signature = signature(call);
    if (signature == null) {
      return true;
    }
    Clause.Parameter parameter = parameterAt(signature, position);
    return parameter != null && parameter.byReference();
  }

  static Clause.@Nullable Parameter parameterAt(Clause.Signature signature, int position) {
    List<Clause.Parameter> parameters = signature.parameters();
    int last = parameters.size() - 1;
    if (position <= last) {
      return parameters.get(position);
    }
    return last >= 0 && parameters.get(last).variadic() ? parameters.get(last) : null;
  }

  boolean mayHaveConstant(String bytes) {
    return definesAnyConstant
        || ownConstants.contains(bytes)
        || library.constants().containsKey(bytes);
  }

  Set<String> functions() {
    if (allFunctions == null) {
      allFunctions = union(ownFunctions, library.functions().keySet());
    }
    return allFunctions;
  }

  Set<String> constants() {
    if (allConstants == null) {
      allConstants = union(ownConstants, library.constants().keySet());
    }
    return allConstants;
  }

  private void collect(Node node, boolean hoisted) {
    if (node instanceof Statement.FunctionDeclaration function) {
      String key = key(function.name().text());
      signatures.put(key, function.signature());
      if (!ownFunctions.add(key) || (!hoisted && library.functions().containsKey(key))) {
        ambiguous.add(key);
      }
    } else if (node instanceof Clause.Definition definition) {
      ownConstants.add(Utf8.encode(definition.name().text()));
    } else if (node instanceof Expression.Call call && !call.arguments().isEmpty()) {
      collectConstant(key(call.name().text()), call.arguments().get(0).value());
    } else if (node instanceof Expression.NamedCallable callable) {
      definesAnyConstant |= key(callable.name().text()).equals("define");
    } else if (node instanceof Expression.StringLiteral text) {
      definesAnyConstant |= text.bytes().equalsIgnoreCase("define");
    }
    boolean hoists = hoisted && (node instanceof Script || node instanceof Statement.Block);
    for (Node child : node.children()) {
      collect(child, hoists);
    }
  }

  /** A constant that the macro asks for with defined() may be one that only some hosts have. */
  private void collectConstant(String function, Expression name) {
    if (function.equals("define") || function.equals("defined")) {
      if (name instanceof Expression.StringLiteral text) {
        ownConstants.add(text.bytes());
      } else {
        definesAnyConstant = true;
      }
    }
  }

  /** Finds the names of functions whose declarations could not be parsed. */
  private void collectFromText(String text) {
    for (int at = text.indexOf(FUNCTION); at >= 0; at = text.indexOf(FUNCTION, at)) {
      at += FUNCTION.length();
      while (at < text.length() && (Bytes.isSpace(text.charAt(at)) || text.charAt(at) == '&')) {
        at++;
      }
      int start = at;
      while (at < text.length() && isNamePart(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        ownFunctions.add(text.substring(start, at));
      }
    }
  }

  private static boolean isNamePart(char c) {
    return Bytes.isLower(c) || Bytes.isDigit(c) || c == '_' || c >= 0x80;
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}
