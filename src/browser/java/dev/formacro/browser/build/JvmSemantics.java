package dev.formacro.browser.build;

import dev.formacro.browser.runtime.Exact;
import dev.formacro.browser.runtime.Formats;
import dev.formacro.browser.runtime.Zones;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.DoubleConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.StringConstantInstruction;

/**
 * Rewrites the code on its way through TeaVM wherever the JavaScript would answer differently from
 * the JVM, so that the engine's own source need not know.
 */
public final class JvmSemantics implements ClassHolderTransformer {
  /**
   * Methods, and the class whose static method of the same name is called instead. It takes the
   * receiver, if there is one, as its first argument.
   */
  private static final Map<String, Class<?>> STAND_INS =
      Map.of(
          "java.lang.Math.round", Exact.class,
          "java.lang.Math.rint", Exact.class,
          "java.lang.Character.isBmpCodePoint", Exact.class,
          "java.math.BigDecimal.round", Exact.class,
          "java.math.BigDecimal.precision", Exact.class,
          "java.math.BigDecimal.doubleValue", Exact.class,
          "java.lang.String.format", Formats.class,
          "java.io.PrintStream.format", Formats.class,
          "java.time.zone.ZoneRulesProvider.getAvailableZoneIds", Zones.class,
          "java.time.zone.ZoneRulesProvider.getRules", Zones.class);

  /** TeaVM calls this. */
  public JvmSemantics() {}

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().equals(Exact.class.getName())) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram()) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          block.forEach(JvmSemantics::rewrite);
        }
      }
    }
  }

  private static void rewrite(Instruction instruction) {
    if (instruction instanceof InvokeInstruction call) {
      redirect(call);
    } else if (instruction instanceof CastNumberInstruction cast) {
      saturate(cast);
    } else if (instruction instanceof BinaryInstruction operation) {
      keepGrouping(operation);
    }
  }

  private static void redirect(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    Class<?> standIn = STAND_INS.get(method.getClassName() + "." + method.getName());
    if (standIn != null) {
      callStatically(call, standIn);
    } else if (method.equals(new MethodReference(Zones.class, "table", String.class))) {
      StringConstantInstruction table = new StringConstantInstruction();
      table.setConstant(ZoneTable.text());
      table.setReceiver(call.getReceiver());
      call.replace(table);
    }
  }

  private static void callStatically(InvokeInstruction call, Class<?> owner) {
    MethodReference method = call.getMethod();
    List<ValueType> signature = new ArrayList<>(List.of(method.getSignature()));
    List<Variable> arguments = new ArrayList<>(call.getArguments());
    if (call.getInstance() != null) {
      signature.add(0, ValueType.object(method.getClassName()));
      arguments.add(0, call.getInstance());
    }
    call.setType(InvocationType.SPECIAL);
    call.setInstance(null);
    call.setArguments(arguments.toArray(Variable[]::new));
    call.setMethod(
        new MethodReference(
            owner.getName(), method.getName(), signature.toArray(ValueType[]::new)));
  }

  private static void saturate(CastNumberInstruction cast) {
    boolean toLong = cast.getTargetType() == NumericOperandType.LONG;
    if (cast.getSourceType() == NumericOperandType.DOUBLE
        && (toLong || cast.getTargetType() == NumericOperandType.INT)) {
      InvokeInstruction call = new InvokeInstruction();
      call.setType(InvocationType.SPECIAL);
      call.setMethod(
          toLong
              ? new MethodReference(Exact.class, "toLong", double.class, long.class)
              : new MethodReference(Exact.class, "toInt", double.class, int.class));
      call.setArguments(cast.getValue());
      call.setReceiver(cast.getReceiver());
      cast.replace(call);
    }
  }

  /**
   * TeaVM prints {@code a + (b + c)}, {@code a * (b / c)} and {@code a % (b * c)} without their
   * parentheses, which changes the result for doubles. It keeps those of {@code a + (b + c) * 1}
   * and {@code a * (b / c - 0)}, which have the same values.
   */
  private static void keepGrouping(BinaryInstruction operation) {
    if (operation.getOperandType() != NumericOperandType.DOUBLE) {
      return;
    }
    if (operation.getOperation() == BinaryOperation.ADD) {
      wrapSecondOperand(operation, BinaryOperation.MULTIPLY, 1);
    } else if (operation.getOperation() == BinaryOperation.MULTIPLY
        || operation.getOperation() == BinaryOperation.MODULO) {
      wrapSecondOperand(operation, BinaryOperation.SUBTRACT, 0);
    }
  }

  private static void wrapSecondOperand(BinaryInstruction user, BinaryOperation in, int neutral) {
    DoubleConstantInstruction constant = new DoubleConstantInstruction();
    constant.setConstant(neutral);
    constant.setReceiver(user.getProgram().createVariable());
    BinaryInstruction wrapper = new BinaryInstruction(in, NumericOperandType.DOUBLE);
    wrapper.setFirstOperand(user.getSecondOperand());
    wrapper.setSecondOperand(constant.getReceiver());
    wrapper.setReceiver(user.getProgram().createVariable());
    user.insertPrevious(constant);
    user.insertPrevious(wrapper);
    user.setSecondOperand(wrapper.getReceiver());
  }
}
