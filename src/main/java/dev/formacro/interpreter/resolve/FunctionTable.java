package dev.formacro.interpreter.resolve;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.diagnostic.Source;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that a macro declares. Those at its top level exist from the start. */
final class FunctionTable {
  private static final String KEYWORD = "function";

  private final Map<String, MacroFunction> hoisted = new HashMap<>();
  private final IdentityHashMap<Statement, MacroFunction> byDeclaration = new IdentityHashMap<>(4);
  private final Set<String> names = new LinkedHashSet<>();

  FunctionTable(Script script, Source source) {
    hoist(script.statements(), source);
    if (keywordsIn(script.source()) > hoisted.size()) {
      for (Statement.FunctionDeclaration declaration :
          Trees.find(script, Statement.FunctionDeclaration.class)) {
        names.add(Registry.key(declaration.name().text()));
      }
    }
  }

  Map<String, MacroFunction> hoisted() {
    return hoisted;
  }

  /** Returns the function of a declaration, if that is hoisted. */
  @Nullable MacroFunction hoistedBy(Statement.FunctionDeclaration declaration) {
    return byDeclaration.get(declaration);
  }

  /** Tells whether a statement declares a function, though perhaps only when it is reached. */
  boolean declares(String key) {
    return names.contains(key);
  }

  /** Returns the keys of all declared functions. */
  Set<String> names() {
    return names;
  }

  private void hoist(List<Statement> statements, Source source) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Block block) {
        hoist(block.statements(), source);
      } else if (statement instanceof Statement.FunctionDeclaration declaration) {
        String name = declaration.name().text();
        MacroFunction function = new MacroFunction(name, declaration.signature());
        if (hoisted.putIfAbsent(Registry.key(name), function) != null) {
          NameError twice = NameError.duplicateFunction(Utf8.encode(name));
          throw new MacroSyntaxException(
              Diagnostic.error(
                      "duplicate-function", twice.message(), source, declaration.name().span())
                  .withSuggestion(twice.advice()));
        }
        byDeclaration.put(declaration, function);
        names.add(Registry.key(name));
      }
    }
  }

  /** Counts the word, also in comments and strings, which is much quicker than a walk. */
  private static int keywordsIn(String source) {
    String lower = Bytes.lower(source);
    int count = 0;
    for (int at = lower.indexOf(KEYWORD); at >= 0; at = lower.indexOf(KEYWORD, at + 1)) {
      count++;
    }
    return count;
  }
}
