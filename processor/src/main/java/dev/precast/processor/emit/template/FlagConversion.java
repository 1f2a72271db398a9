package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.model.Binding;
import dev.precast.processor.source.Literals;
import java.util.List;

/** A {@code boolean}. */
record FlagConversion(Binding.Flag flag) implements Conversion {

  @Override
  public CodeBlock read(Site site) {
    return CodeBlock.of("$L < $L", site.result(), flag.trueValues());
  }

  @Override
  public List<CodeBlock> write(String value) {
    CodeBlock yes = Literals.string(flag.values().get(0));
    CodeBlock no = Literals.string(flag.values().get(flag.trueValues()));
    return List.of(CodeBlock.of("($L ? $L : $L)", value, yes, no));
  }
}
