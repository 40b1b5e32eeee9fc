package dev.formacro.browser.build;

import dev.formacro.browser.runtime.Automata;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.FieldHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Makes ANTLR's part of the module smaller. */
public final class LeanAntlr implements ClassHolderTransformer {
  /** TeaVM calls this. */
  public LeanAntlr() {}

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    FieldHolder field = type.getField("_serializedATN");
    Object table = field == null ? null : field.getInitialValue();
    if (field != null) {
      // The compiler has copied the constant to where it is used.
      field.setInitialValue(null);
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram()) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          block.forEach(instruction -> rewrite(instruction, table));
        }
      }
    }
  }

  private static void rewrite(Instruction instruction, @Nullable Object table) {
    if (instruction instanceof GetFieldInstruction read) {
      switchOffDebugging(read);
    } else if (instruction instanceof StringConstantInstruction text
        && text.getConstant().equals(table)) {
      pack(text);
    }
  }

  /** ANTLR's switches for tracing itself are not final, so what they guard would be kept. */
  private static void switchOffDebugging(GetFieldInstruction read) {
    FieldReference field = read.getField();
    if (field.getClassName().equals(ParserATNSimulator.class.getName())
        && (field.getFieldName().endsWith("debug") || field.getFieldName().startsWith("trace"))) {
      IntegerConstantInstruction off = new IntegerConstantInstruction();
      off.setReceiver(read.getReceiver());
      read.replace(off);
    }
  }

  private static void pack(StringConstantInstruction table) {
    InvokeInstruction unpack = new InvokeInstruction();
    unpack.setType(InvocationType.SPECIAL);
    unpack.setMethod(new MethodReference(Automata.class, "unpack", String.class, String.class));
    unpack.setReceiver(table.getReceiver());
    table.setConstant(Automata.pack(table.getConstant()));
    table.setReceiver(table.getProgram().createVariable());
    unpack.setArguments(table.getReceiver());
    table.insertNext(unpack);
  }
}
