package dev.precast.processor.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Measures methods. HotSpot does not compile one of more than 8,000 bytes. */
final class Bytecode {
  /** These run once: initializers, and the lists of an enum's constants. */
  private static final Set<String> COLD = Set.of("<clinit>", "$values", "listConstants");

  private Bytecode() {}

  /** Returns an upper bound for the bytes of the largest method that can run often. */
  static int largestHotMethod(byte[] classFile) {
    List<CodeSizeEvaluator> methods = new ArrayList<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            CodeSizeEvaluator size = new CodeSizeEvaluator(null);
            if (!COLD.contains(name)) {
              methods.add(size);
            }
            return size;
          }
        };
    new ClassReader(classFile).accept(visitor, ClassReader.SKIP_DEBUG);
    return methods.stream().mapToInt(CodeSizeEvaluator::getMaxSize).max().orElse(0);
  }
}
