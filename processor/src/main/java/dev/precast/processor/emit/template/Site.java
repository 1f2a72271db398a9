package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import org.jspecify.annotations.Nullable;

/**
 * The place where the text of a field becomes its value.
 *
 * @param result that of the token's {@link TokenEmitter.Lookup}, if the conversion needs it
 * @param wayOut for an item, the exit that adds its index to the fault
 * @param code takes the statements that must come before the value is used
 */
record Site(
    Region region, Object result, @Nullable CodeBlock wayOut, Scope scope, CodeBlock.Builder code) {
  /** Leaves the method unless the condition holds, with an exit that notes the fault if given. */
  void require(Condition condition, @Nullable CodeBlock exit) {
    code.beginControlFlow("if ($L)", condition.fails());
    if (exit != null && wayOut != null) {
      code.addStatement(exit);
    }
    code.addStatement("return $L", wayOut != null ? wayOut : exit != null ? exit : "null")
        .endControlFlow();
  }
}
