package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.Binding;
import dev.precast.processor.source.Literals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code boolean}. */
record FlagConversion(Binding.Flag flag) implements Conversion {
  @Override
  public boolean needsLookup() {
    return true;
  }

  @Override
  public CodeBlock read(Site site) {
    return CodeBlock.of("$L < $L", site.result(), flag.trueValues());
  }

  @Override
  public @Nullable Condition isValid(String value) {
    return null;
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(
        CodeBlock.of(
            "($L ? $L : $L)",
            value,
            Literals.string(flag.values().get(0)),
            Literals.string(flag.values().get(flag.trueValues()))));
  }
}
