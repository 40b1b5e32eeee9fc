package dev.formacro.interpreter.resolve;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.node.Branches;
import dev.formacro.interpreter.node.Foreach;
import dev.formacro.interpreter.node.ForeachByReference;
import dev.formacro.interpreter.node.Jump;
import dev.formacro.interpreter.node.ListTarget;
import dev.formacro.interpreter.node.Loop;
import dev.formacro.interpreter.node.Place;
import dev.formacro.interpreter.node.ReadMode;
import dev.formacro.interpreter.node.Selector;
import dev.formacro.interpreter.node.Sequence;
import dev.formacro.interpreter.node.SimpleStatements;
import dev.formacro.interpreter.node.StandIns;
import dev.formacro.interpreter.node.Target;
import dev.formacro.interpreter.node.Unary;
import dev.formacro.interpreter.node.VariablePlace;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.StaticVariable;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.text.Utf8;
import dev.formacro.value.Null;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Resolves statements. What it leaves in the resolver's weight is paid before the statement. */
final class StatementResolver implements Statement.Visitor<Stmt> {

  private final Resolver resolver;

  /** What is left of jumps on their way out, by levels less one. All jumps share these. */
  private final List<Jump> outerBreaks = new ArrayList<>();

  private final List<Jump> outerContinues = new ArrayList<>();

  /** The loops and switches around the statement at hand, innermost last. */
  private final List<Statement> enclosing = new ArrayList<>();

  /** The warnings that PHP gives when it compiles, and so whether or not their code runs. */
  private final List<Stmt> openingWarnings = new ArrayList<>();

  StatementResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Block script(Script script) {
    Block body = block(script.statements(), script.span());
    if (openingWarnings.isEmpty()) {
      return body;
    }
    openingWarnings.add(body);
    return Block.unpriced(body.site, openingWarnings);
  }

  /** The block's site is its last statement, where what a macro hands back is found wanting. */
  Block block(List<Statement> statements, Span span) {
    int outerWeight = resolver.weight;
    resolver.weight = 0;
    resolver.height.enterBlock();
    Stmt[] resolved = new Stmt[statements.size()];
    int[] prices = new int[resolved.length];
    int count = 0;
    for (Statement statement : statements) {
      resolver.scope.startStatement();
      if (!(statement instanceof Statement.FunctionDeclaration function
          && resolveHoisted(function))) {
        resolved[count] = resolve(statement);
        prices[count++] = statement instanceof Statement.If ? 0 : resolver.price();
      }
    }
    resolver.height.leave();
    resolver.weight = outerWeight;
    int site =
        resolver.site(statements.isEmpty() ? span : statements.get(statements.size() - 1).span());
    return new Block(site, Arrays.copyOf(resolved, count), prices);
  }

  private Stmt resolve(Statement node) {
    int standIns = resolver.scope.standInCount();
    boolean encloses = isLoopOrSwitch(node);
    resolver.table.names().note(node);
    resolver.height.enter(node);
    resolver.instrumenter.enter(node);
    if (encloses) {
      enclosing.add(node);
    }
    Stmt resolved = node.accept(this);
    resolver.height.leave();
    if (encloses) {
      enclosing.remove(enclosing.size() - 1);
    }
    if (resolver.scope.standInCount() > standIns) {
      resolved = new StandIns.OfStatement(resolved, resolver.scope.takeStandIns(standIns));
    }
    return resolver.instrumenter.leave(node, resolved);
  }

  private static boolean isLoopOrSwitch(Statement node) {
    return node instanceof Statement.Switch
        || node instanceof Statement.While
        || node instanceof Statement.DoWhile
        || node instanceof Statement.For
        || node instanceof Statement.Foreach;
  }

  private boolean resolveHoisted(Statement.FunctionDeclaration node) {
    MacroFunction function = resolver.table.hoistedBy(node);
    if (function != null) {
      resolver.functions.declaration(node, function);
    }
    return function != null;
  }

  @Override
  public Block visit(Statement.Block node) {
    return resolver.instrumenter.body(node, block(node.statements(), node.span()), resolver.scope);
  }

  @Override
  public Stmt visit(Statement.ExpressionStatement node) {
    // PHP does not so much as read a variable that stands alone.
    boolean bare = node.expression() instanceof Expression.Variable;
    return resolver.places.operand(node.expression(), bare ? ReadMode.QUIET : ReadMode.PLAIN);
  }

  @Override
  public Stmt visit(Statement.Echo node) {
    resolver.weight += node.values().size();
    return new SimpleStatements.Echo(site(node), resolver.resolveAll(node.values()));
  }

  @Override
  public Stmt visit(Statement.InlineText node) {
    return new SimpleStatements.Echo(site(node), resolver.literal(node, node.bytes()));
  }

  @Override
  public Stmt visit(Statement.If node) {
    Branches.Branch[] branches = new Branches.Branch[node.branches().size()];
    for (int i = 0; i < branches.length; i++) {
      Clause.Branch branch = node.branches().get(i);
      branches[i] =
          new Branches.Branch(
              resolver.resolve(branch.condition()), resolver.price(), visit(branch.body()));
    }
    return Branches.If.of(
        site(node), branches, node.otherwise() == null ? null : visit(node.otherwise()));
  }

  @Override
  public Stmt visit(Statement.Switch node) {
    boolean compares = node.cases().stream().anyMatch(each -> each.value() != null);
    Selector subject = resolver.places.subject(node.subject(), compares);
    int subjectWeight = resolver.weight;
    resolver.weight = 0;
    Branches.Branch[] cases = new Branches.Branch[node.cases().size()];
    int defaultCase = cases.length;
    for (int i = 0; i < cases.length; i++) {
      Clause.Case each = node.cases().get(i);
      defaultCase = each.value() == null ? i : defaultCase;
      Expr value =
          each.value() == null ? resolver.literal(each, Null.NULL) : resolver.resolve(each.value());
      int price = resolver.price();
      Block body =
          resolver.instrumenter.body(each, block(each.statements(), each.span()), resolver.scope);
      cases[i] = new Branches.Branch(value, price, body);
    }
    resolver.weight = subjectWeight;
    return new Branches.Switch(site(node), subject, cases, defaultCase);
  }

  @Override
  public Stmt visit(Statement.While node) {
    return loop(node, List.of(), List.of(node.condition()), List.of(), node.body());
  }

  @Override
  public Stmt visit(Statement.DoWhile node) {
    return loop(node, List.of(), List.of(node.condition()), List.of(), node.body());
  }

  @Override
  public Stmt visit(Statement.For node) {
    return loop(node, node.initializers(), node.conditions(), node.updates(), node.body());
  }

  private Stmt loop(
      Statement node,
      List<Expression> start,
      List<Expression> tests,
      List<Expression> updates,
      Statement.Block body) {
    Expr[] conditions = resolver.resolveAll(tests);
    Expr condition =
        conditions.length == 0
            ? resolver.literal(node, true)
            : conditions.length == 1 ? conditions[0] : new Sequence(site(node), conditions);
    Expr[] afterEach = resolver.resolveAll(updates);
    int price = resolver.price();
    return new Loop(
        site(node),
        resolver.resolveAll(start),
        condition,
        afterEach,
        visit(body),
        node instanceof Statement.DoWhile,
        price);
  }

  @Override
  public Stmt visit(Statement.Foreach node) {
    Target value = resolver.places.target(node.value());
    Target key = node.key() == null ? null : resolver.places.target(node.key());
    int price = resolver.price();
    if (node.byReference() || (value instanceof ListTarget list && list.takesReferences())) {
      return new ForeachByReference(
          site(node),
          resolver.places.place(node.subject()),
          key,
          value,
          visit(node.body()),
          price + 1);
    }
    return new Foreach(
        site(node), resolver.resolve(node.subject()), key, value, visit(node.body()), price);
  }

  @Override
  public Stmt visit(Statement.Break node) {
    return jump(node, true, node.levels());
  }

  @Override
  public Stmt visit(Statement.Continue node) {
    int aim = enclosing.size() - node.levels();
    if (aim >= 0 && enclosing.get(aim) instanceof Statement.Switch) {
      String advice =
          "write 'break', or 'continue " + (node.levels() + 1) + "' for a loop around it";
      openingWarnings.add(resolver.warning(node, "this 'continue' only ends a switch; " + advice));
    }
    return jump(node, false, node.levels());
  }

  @Override
  public Stmt visit(Statement.Return node) {
    return new SimpleStatements.Return(
        site(node),
        node.value() == null
            ? resolver.functions.noResult(node)
            : resolver.functions.result(node.value()));
  }

  @Override
  public Stmt visit(Statement.FunctionDeclaration node) {
    MacroFunction function = new MacroFunction(node.name().text(), node.signature());
    resolver.functions.declaration(node, function);
    resolver.weight += node.name().text().length();
    return new SimpleStatements.Declare(resolver.site(node.name().span()), function);
  }

  @Override
  public Stmt visit(Statement.Global node) {
    List<Stmt> resolved = new ArrayList<>();
    for (Expression.Variable variable : node.variables()) {
      int site = site(variable);
      VariablePlace global =
          new VariablePlace(site, resolver.globals.slotOf(variable.name()), variable.name(), null);
      resolved.add(
          new SimpleStatements.Global(site, resolver.scope.slotOf(variable.name()), global));
    }
    return together(node, resolved);
  }

  @Override
  public Stmt visit(Statement.Static node) {
    List<Stmt> resolved = new ArrayList<>();
    Scope scope = resolver.scope;
    int closureSlot = scope.closureSlot(scope.functionName.equals(MacroFunction.CLOSURE));
    for (Clause.StaticVariable each : node.variables()) {
      Expr initial =
          each.initializer() == null
              ? resolver.literal(each, Null.NULL)
              : resolver.resolve(each.initializer());
      String name = each.variable().name();
      int site = site(each);
      StaticVariable variable =
          scope.statics.computeIfAbsent(name, unused -> new StaticVariable(site, initial));
      variable.initial = initial;
      resolved.add(new SimpleStatements.Static(site, scope.slotOf(name), closureSlot, variable));
    }
    return together(node, resolved);
  }

  @Override
  public Stmt visit(Statement.Const node) {
    List<Stmt> resolved = new ArrayList<>();
    for (Clause.Definition each : node.definitions()) {
      String name = Utf8.encode(each.name().text());
      resolved.add(
          new Unary(
              site(each), (value, run) -> run.define(name, value), resolver.resolve(each.value())));
    }
    return together(node, resolved);
  }

  @Override
  public Stmt visit(Statement.Unset node) {
    Place[] places = new Place[node.targets().size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = resolver.places.place(node.targets().get(i));
    }
    return new SimpleStatements.Unset(site(node), places);
  }

  @Override
  public Stmt visit(Statement.Declare node) {
    return together(node, List.of());
  }

  private Jump jump(Statement node, boolean isBreak, int levels) {
    int site = site(node);
    List<Jump> outer = isBreak ? outerBreaks : outerContinues;
    while (outer.size() < levels - 1) {
      outer.add(new Jump(site, isBreak, outer.isEmpty() ? null : outer.get(outer.size() - 1)));
    }
    return new Jump(site, isBreak, levels > 1 ? outer.get(levels - 2) : null);
  }

  private Stmt together(Statement node, List<Stmt> resolved) {
    resolver.weight += 3 * resolved.size();
    return Block.unpriced(site(node), resolved);
  }

  private int site(Node node) {
    return resolver.site(node.span());
  }
}
