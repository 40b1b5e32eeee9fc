package dev.formacro.browser.build;

import dev.formacro.browser.Entry;
import java.io.File;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Writes the engine as an ES module. With -Dformacro.readable=true it keeps its Java names. */
public final class Translate {
  private Translate() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws TeaVMToolException {
    translate(Entry.class, new File(args[0]));
  }

  static void translate(Class<?> entry, File file) throws TeaVMToolException {
    File module = file.getAbsoluteFile();
    TeaVMTool tool = new TeaVMTool();
    tool.setLog(new ConsoleTeaVMToolLog(false));
    tool.setClassLoader(Translate.class.getClassLoader());
    tool.setMainClass(entry.getName());
    tool.getTransformers().add(StandIns.class.getName());
    tool.getTransformers().add(LeanAntlr.class.getName());
    tool.getTransformers().add(JvmSemantics.class.getName());
    tool.setTargetType(TeaVMTargetType.JAVASCRIPT);
    tool.setJsModuleType(JSModuleType.ES2015);
    // Checks for null, bounds and casts cost 30 kB, and the engine relies on none of them.
    tool.setStrict(false);
    tool.setAssertionsRemoved(true);
    tool.setObfuscated(!Boolean.getBoolean("formacro.readable"));
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setTargetDirectory(module.getParentFile());
    tool.setTargetFileName(module.getName());
    tool.generate();
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), tool.getLog());
      throw new IllegalStateException("the engine uses something that TeaVM lacks; see above");
    }
  }
}
