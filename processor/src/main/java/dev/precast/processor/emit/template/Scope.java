package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** The local variables at one place in generated code. */
final class Scope {
  /** Every name that an emitter gives to a variable of its own accord. */
  static final List<String> RESERVED =
      List.of(
          ("text start end i cursor items count out log mark refusal e value found index constant fields"
                  + " hashes withSeconds other that java var yield builds fault given")
              .split(" "));

  private final Map<String, TypeName> types = new LinkedHashMap<>();

  Scope copy() {
    Scope copy = new Scope();
    copy.types.putAll(types);
    return copy;
  }

  /** Returns the variables in the order of their declarations. */
  Map<String, TypeName> variables() {
    return types;
  }

  /** Adds a variable. Its name starts in lower case, so it hides no constant and no class. */
  String add(String wanted, TypeName type) {
    String stem =
        wanted.equals(wanted.toUpperCase(Locale.ROOT))
            ? wanted.toLowerCase(Locale.ROOT)
            : Character.toLowerCase(wanted.charAt(0)) + wanted.substring(1);
    String name = RESERVED.contains(stem) || SourceVersion.isKeyword(stem) ? stem + "_" : stem;
    for (int number = 2; types.containsKey(name); number++) {
      name = stem + number;
    }
    types.put(name, type);
    return name;
  }

  /** Adds a variable, and the statement that declares it. */
  String declare(CodeBlock.Builder code, TypeName type, String wanted, Object value) {
    String name = add(wanted, type);
    code.addStatement("$T $L = $L", type, name, value);
    return name;
  }
}
