package dev.formacro.edit;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Span;
import dev.formacro.edit.rename.NamesInMacro;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Statement.FunctionDeclaration;
import dev.formacro.syntax.Trees;
import java.util.List;

/** Adds, replaces and removes the functions that a macro declares. */
final class Functions {
  private final MacroEditor editor;

  Functions(MacroEditor editor) {
    this.editor = editor;
  }

  MacroEditor add(String declaration) {
    String name = nameIn(declaration);
    List<FunctionDeclaration> same = declarations(editor, name);
    if (!same.isEmpty()) {
      String reason = name + "() is already declared; use addOrReplaceFunction to replace it";
      throw refusal(same.get(0).name().span(), reason);
    }
    String text = editor.source();
    if (text.contains("?>") && !editor.tree().statements().isEmpty() && endsOutsideCode()) {
      return lastCode().insertAfter(declaration);
    }
    String lineBreak = editor.lineBreak();
    boolean endsLine = text.endsWith("\n") || text.endsWith("\r");
    String gap = text.isEmpty() ? "" : lineBreak.repeat(endsLine ? 1 : 2);
    Span end = new Span(text.length(), text.length());
    MacroEditor added = new Layout(editor).write(end, gap, declaration, lineBreak, "");
    if (declarations(added, name).isEmpty()) {
      throw new EditException("the macro has no code before ?> to which a function could be added");
    }
    return added;
  }

  MacroEditor addOrReplace(String declaration) {
    String name = nameIn(declaration);
    if (declarations(editor, name).isEmpty()) {
      return add(declaration);
    }
    StatementSelection old = select(only(name));
    boolean bringsDocComment = declaration.stripLeading().startsWith("/**");
    return (bringsDocComment ? new StatementSelection(editor, old.withDocComment(), false) : old)
        .replace(declaration);
  }

  MacroEditor remove(String name) {
    FunctionDeclaration function = only(name);
    for (Span mention : NamesInMacro.mentions(editor.tree(), editor.registry(), name)) {
      if (!function.span().to(mention).equals(function.span())) {
        throw refusal(mention, name + "() is still used here");
      }
    }
    return select(function).remove();
  }

  /** Tells whether what is appended would be text after a closing tag. */
  private boolean endsOutsideCode() {
    String probed = editor.source() + "\n;";
    List<Statement> statements = Parser.parse(probed, editor.engine().limits()).statements();
    return statements.get(statements.size() - 1) instanceof Statement.InlineText text
        && text.span().end() == probed.length();
  }

  private StatementSelection lastCode() {
    return editor.tree().statements().stream()
        .filter(statement -> !(statement instanceof Statement.InlineText))
        .reduce((earlier, later) -> later)
        .map(this::select)
        .orElseThrow(() -> new EditException("the macro has only text after ?>, and no code"));
  }

  private StatementSelection select(Statement statement) {
    return new StatementSelection(editor, statement.span(), false);
  }

  private FunctionDeclaration only(String name) {
    List<FunctionDeclaration> found = declarations(editor, name);
    if (found.isEmpty()) {
      throw new EditException("the macro declares no function " + name + "()");
    } else if (found.size() > 1) {
      throw refusal(found.get(1).name().span(), name + "() is declared more than once");
    }
    return found.get(0);
  }

  private String nameIn(String declaration) {
    Script script;
    try {
      script = Parser.parse(declaration, editor.engine().limits());
    } catch (MacroException e) {
      throw new EditException("the function does not parse: ", e.diagnostic());
    }
    if (script.statements().size() == 1
        && script.statements().get(0) instanceof FunctionDeclaration function) {
      return function.name().text();
    }
    throw new EditException("expected the declaration of one function, and no other code");
  }

  private EditException refusal(Span span, String reason) {
    return new EditException("", Diagnostic.error("edit", reason, editor.lines(), span));
  }

  private static List<FunctionDeclaration> declarations(MacroEditor editor, String name) {
    return Trees.find(
        editor.tree(),
        FunctionDeclaration.class,
        function -> NamesInMacro.isSameFunction(function.name().text(), name));
  }
}
