package dev.precast.processor.compiler;

import dev.precast.processor.model.Target;
import java.io.IOException;
import java.io.Writer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** The compiler's output directories, of which there is a set for each module that it compiles. */
final class Output {
  private interface Request<T> {
    T send(String modulePrefix) throws IOException;
  }

  private final Filer filer;
  private final Elements elements;
  private final Locations locations;

  Output(Filer filer, Elements elements, Locations locations) {
    this.filer = filer;
    this.elements = elements;
    this.locations = locations;
  }

  /** Returns false if the compiler refuses the name, as it does for one among the sources. */
  boolean write(String module, Draft.Source source, TypeElement origin) throws IOException {
    Target target = source.target();
    try (Writer out =
        inModule(
                module,
                target,
                prefix -> filer.createSourceFile(prefix + target.qualifiedName(), origin))
            .openWriter()) {
      out.write(source.text());
      return true;
    } catch (FilerException taken) {
      return false;
    }
  }

  /** Whether compiling the target would overwrite a class file. */
  boolean hasClassFile(String module, Target target) {
    String file = target.simpleName() + ".class";
    try {
      inModule(
              module,
              target,
              prefix ->
                  filer.getResource(
                      StandardLocation.CLASS_OUTPUT, prefix + target.packageName(), file))
          .openInputStream()
          .close();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  /** Names the module only where it is in doubt, since Eclipse knows no such prefix. */
  private <T> T inModule(String module, Target target, Request<T> request) throws IOException {
    if (!module.isEmpty() && locations.compilesSeveralModules()) {
      return request.send(module + "/");
    }
    try {
      return request.send("");
    } catch (FilerException refusal) {
      if (module.isEmpty() || elements.getAllPackageElements(target.packageName()).size() < 2) {
        throw refusal;
      }
      return request.send(module + "/");
    }
  }
}
