package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Statement.Block;
import dev.formacro.syntax.Statement.BlockStyle;
import dev.formacro.syntax.TypeName;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.BlockContext;
import dev.formacro.syntax.grammar.MacroParser.BracedContext;
import dev.formacro.syntax.grammar.MacroParser.ColonBodyContext;
import dev.formacro.syntax.grammar.MacroParser.ColonElseIfContext;
import dev.formacro.syntax.grammar.MacroParser.DoWhileContext;
import dev.formacro.syntax.grammar.MacroParser.EchoContext;
import dev.formacro.syntax.grammar.MacroParser.ElseIfContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionsContext;
import dev.formacro.syntax.grammar.MacroParser.ForContext;
import dev.formacro.syntax.grammar.MacroParser.ForeachContext;
import dev.formacro.syntax.grammar.MacroParser.IfContext;
import dev.formacro.syntax.grammar.MacroParser.InlineTextContext;
import dev.formacro.syntax.grammar.MacroParser.JumpContext;
import dev.formacro.syntax.grammar.MacroParser.LoopVariableContext;
import dev.formacro.syntax.grammar.MacroParser.NothingContext;
import dev.formacro.syntax.grammar.MacroParser.ParenthesizedContext;
import dev.formacro.syntax.grammar.MacroParser.ReturnContext;
import dev.formacro.syntax.grammar.MacroParser.ScriptContext;
import dev.formacro.syntax.grammar.MacroParser.SimpleContext;
import dev.formacro.syntax.grammar.MacroParser.StatementContext;
import dev.formacro.syntax.grammar.MacroParser.SwitchCaseContext;
import dev.formacro.syntax.grammar.MacroParser.SwitchContext;
import dev.formacro.syntax.grammar.MacroParser.WhileContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds statements. One that has a fault is reported and left out. */
final class StatementBuilder {
  private final Tokens tokens;
  private final Nesting nesting;
  private final ParseErrors faults;
  private final OperandBuilder operands;
  private final DeclarationBuilder declarations;

  /** The function that is being built, and the loops and switches that are open in it. */
  private Clause.@Nullable Signature function;

  private int loops;

  StatementBuilder(Tokens tokens, Nesting nesting, ParseErrors faults) {
    this.tokens = tokens;
    this.nesting = nesting;
    this.faults = faults;
    this.operands = new OperandBuilder(tokens, nesting, this);
    this.declarations = new DeclarationBuilder(tokens, operands);
  }

  List<Statement> script(ScriptContext script) {
    return statements(script.body.all);
  }

  Block functionBody(BlockContext body, Clause.Signature signature) {
    Clause.Signature outerFunction = function;
    int outerLoops = loops;
    function = signature;
    loops = 0;
    Block block = block(body);
    function = outerFunction;
    loops = outerLoops;
    return block;
  }

  private List<Statement> statements(List<StatementContext> all) {
    List<Statement> statements = new ArrayList<>(all.size());
    int level = nesting.level();
    for (StatementContext parsed : all) {
      if (parsed.exception != null || parsed instanceof NothingContext) {
        continue;
      }
      int outer = nesting.enter(parsed.start);
      try {
        statements.add(statement(parsed));
      } catch (ParseError fault) {
        faults.add(fault);
        nesting.moveTo(level + 1);
        if (faults.isFull()) {
          nesting.leave(outer);
          break;
        }
      }
      nesting.leave(outer);
    }
    return statements;
  }

  private Statement statement(StatementContext parsed) {
    Span span = tokens.spanBeforeTag(parsed);
    if (parsed instanceof SimpleContext simple) {
      return new Statement.ExpressionStatement(span, operands.expression(simple.value));
    } else if (parsed instanceof IfContext choice) {
      return choice.colon == null ? plainIf(choice, span) : colonIf(choice, span);
    } else if (parsed instanceof ReturnContext exit) {
      return returning(exit.value, span);
    } else if (parsed instanceof JumpContext jump) {
      return jump(jump, span);
    } else if (parsed instanceof EchoContext echo) {
      return new Statement.Echo(span, expressions(echo.values));
    } else if (parsed instanceof ForeachContext loop) {
      return foreach(loop, span);
    } else if (parsed instanceof ForContext loop) {
      return new Statement.For(
          span,
          expressions(loop.initializers),
          expressions(loop.conditions),
          expressions(loop.updates),
          loopBody(loop.body, loop.colon));
    } else if (parsed instanceof WhileContext loop) {
      return new Statement.While(span, condition(loop.condition), loopBody(loop.body, loop.colon));
    } else if (parsed instanceof DoWhileContext loop) {
      return new Statement.DoWhile(span, loopBody(loop.body, null), condition(loop.condition));
    } else if (parsed instanceof SwitchContext choice) {
      return switching(choice, span);
    } else if (parsed instanceof BracedContext braced) {
      return block(braced.body);
    } else if (parsed instanceof InlineTextContext) {
      return new Statement.InlineText(span, SourceBytes.of(tokens.text(span)));
    }
    return declarations.build(parsed, span);
  }

  private List<Expression> expressions(@Nullable ExpressionsContext parsed) {
    return parsed == null ? List.of() : operands.expressions(parsed.all);
  }

  private Expression condition(ParenthesizedContext parsed) {
    return operands.expression(parsed.value);
  }

  private Block block(BlockContext block) {
    return new Block(Tokens.span(block), statements(block.body.all), BlockStyle.BRACES);
  }

  private Block body(StatementContext body) {
    if (body.exception == null && body instanceof BracedContext braced) {
      return block(braced.body);
    }
    Span span =
        body instanceof NothingContext && tokens.isClosingTag(body.start)
            ? new Span(body.start.getStartIndex(), body.start.getStartIndex())
            : tokens.spanBeforeTag(body);
    return new Block(span, statements(List.of(body)), BlockStyle.BARE);
  }

  /** Builds a body that reaches from its colon up to the keyword that ends it. */
  private Block body(ColonBodyContext body) {
    Span span = new Span(body.start.getStartIndex(), tokens.after(body.stop).getStartIndex());
    return new Block(span, statements(body.body.all), BlockStyle.COLON);
  }

  private Block loopBody(StatementContext plain, @Nullable ColonBodyContext colon) {
    loops++;
    Block body = colon == null ? body(plain) : body(colon);
    loops--;
    return body;
  }

  private Statement plainIf(IfContext parsed, Span span) {
    List<Clause.Branch> branches = new ArrayList<>();
    branches.add(branch(parsed.start, condition(parsed.condition), body(parsed.body)));
    for (ElseIfContext next : parsed.rest.branches) {
      branches.add(branch(next.start, condition(next.condition), body(next.body)));
    }
    StatementContext otherwise = parsed.rest.otherwise;
    Block last = otherwise == null ? null : body(otherwise);
    return new Statement.If(
        span.to((last != null ? last : branches.get(branches.size() - 1)).span()), branches, last);
  }

  private Statement colonIf(IfContext parsed, Span span) {
    List<Clause.Branch> branches = new ArrayList<>();
    branches.add(branch(parsed.start, condition(parsed.condition), body(parsed.colon.body)));
    for (ColonElseIfContext next : parsed.colon.branches) {
      branches.add(branch(next.start, condition(next.condition), body(next.body)));
    }
    ColonBodyContext otherwise = parsed.colon.otherwise;
    return new Statement.If(span, branches, otherwise == null ? null : body(otherwise));
  }

  private static Clause.Branch branch(Token keyword, Expression condition, Block body) {
    return new Clause.Branch(new Span(keyword.getStartIndex(), body.span().end()), condition, body);
  }

  private Statement switching(SwitchContext parsed, Span span) {
    Expression subject = condition(parsed.subject);
    List<Clause.Case> cases = new ArrayList<>(parsed.cases.size());
    boolean hasDefault = false;
    for (SwitchCaseContext next : parsed.cases) {
      if (hasDefault && next.value == null) {
        throw ParseError.syntax(Tokens.span(next.start), "a switch can have only one 'default'");
      }
      hasDefault |= next.value == null;
      Expression value = operands.optional(next.value);
      loops++;
      cases.add(new Clause.Case(tokens.spanBeforeTag(next), value, statements(next.body.all)));
      loops--;
    }
    return new Statement.Switch(span, subject, cases, parsed.colon != null);
  }

  private Statement foreach(ForeachContext loop, Span span) {
    Expression key = null;
    if (loop.second != null) {
      if (loop.first.reference != null) {
        throw ParseError.syntax(Tokens.span(loop.first), "a key cannot be taken by reference");
      }
      key = operands.targets().nested(loop.first.target, false);
    }
    LoopVariableContext last = loop.second == null ? loop.first : loop.second;
    boolean byReference = last.reference != null;
    Expression value = operands.targets().nested(last.target, !byReference);
    Expression subject =
        operands.expression(loop.subject, byReference || Targets.takesReferences(value));
    return new Statement.Foreach(
        span, subject, key, byReference, value, loopBody(loop.body, loop.colon));
  }

  private Statement jump(JumpContext jump, Span span) {
    boolean isBreak = jump.keyword.getType() == MacroLexer.BREAK;
    String keyword = isBreak ? "'break'" : "'continue'";
    long levels = 1;
    if (jump.levels != null) {
      if (!(operands.expression(jump.levels) instanceof Expression.IntegerLiteral number)
          || number.value() < 1) {
        throw ParseError.syntax(
            Tokens.span(jump.levels), keyword + " takes only a plain number, from 1");
      }
      levels = number.value();
    }
    if (loops == 0) {
      throw ParseError.syntax(
          span, keyword + " is not inside a loop or a switch", "to stop here, write 'return'");
    }
    if (levels > loops) {
      throw ParseError.syntax(
          span, keyword + " cannot leave " + levels + " levels when it is inside only " + loops);
    }
    return isBreak
        ? new Statement.Break(span, (int) levels)
        : new Statement.Continue(span, (int) levels);
  }

  private Statement returning(@Nullable ExpressionContext parsed, Span span) {
    Clause.Type type = function == null ? null : function.returnType();
    if (Types.is(type, TypeName.NEVER)) {
      throw ParseError.syntax(span, "a function of type 'never' cannot return");
    }
    if (type != null && Types.is(type, TypeName.VOID) != (parsed == null)) {
      throw ParseError.syntax(
          span,
          parsed == null
              ? "a function with a return type must return a value"
              : "a function of type 'void' cannot return a value");
    }
    boolean byReference = function != null && function.returnsReference();
    return new Statement.Return(
        span, parsed == null ? null : operands.expression(parsed, byReference));
  }
}
