package dev.formacro.interpreter.resolve;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.diagnostic.Source;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.interpreter.runtime.OwnNames;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.text.Utf8;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a macro declares. Those at its top level exist from the start. It learns of
 * the others as the resolver meets them, or by a search of the tree, which costs as much as
 * resolving does.
 */
final class FunctionTable {

  private final Map<String, MacroFunction> hoisted = new HashMap<>();
  private final IdentityHashMap<Statement, MacroFunction> byDeclaration = new IdentityHashMap<>(4);
  private final OwnNames names = new OwnNames();
  private final Script script;
  private boolean searched;

  FunctionTable(Script script, Source source) {
    this.script = script;
    Syntax.hoistedFunctions(script).forEach(declaration -> hoist(declaration, source));
  }

  /** Learns all of the macro's names now. */
  void search() {
    if (!searched) {
      Trees.find(script, Node.class).forEach(names::note);
      searched = true;
    }
  }

  /** Tells whether a function that is not hoisted has a builtin's name. */
  boolean mayReplaceOneOf(Registry registry) {
    for (String key : names.functions()) {
      if (!hoisted.containsKey(key) && registry.functions().containsKey(key)) {
        return true;
      }
    }
    return false;
  }

  Map<String, MacroFunction> hoisted() {
    return hoisted;
  }

  /** Returns the function of a declaration, if that is hoisted. */
  @Nullable MacroFunction hoistedBy(Statement.FunctionDeclaration declaration) {
    return byDeclaration.get(declaration);
  }

  /** Tells whether it has learnt of a declaration, hoisted or not. */
  boolean declares(String key) {
    return names.declares(key);
  }

  OwnNames names() {
    return names;
  }

  private void hoist(Statement.FunctionDeclaration declaration, Source source) {
    String name = declaration.name().text();
    MacroFunction function = new MacroFunction(name, declaration.signature());
    if (hoisted.putIfAbsent(Registry.key(name), function) != null) {
      NameError twice = NameError.duplicateFunction(Utf8.encode(name));
      throw new MacroSyntaxException(
          Diagnostic.error("duplicate-function", twice.message(), source, declaration.name().span())
              .withSuggestion(twice.advice()));
    }
    byDeclaration.put(declaration, function);
    names.note(declaration);
  }
}
