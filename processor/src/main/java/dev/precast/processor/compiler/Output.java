package dev.precast.processor.compiler;

import dev.precast.processor.model.JavaSource;
import dev.precast.processor.model.Target;
import java.io.IOException;
import java.io.Writer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** The compiler's directories, of which there is a set for each module that it compiles. */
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
  boolean write(String module, JavaSource source, Element[] origin) throws IOException {
    Target target = source.target();
    try (Writer out =
        inModule(
                module,
                target.packageName(),
                prefix -> filer.createSourceFile(prefix + target.qualifiedName(), origin))
            .openWriter()) {
      out.write(source.text());
      return true;
    } catch (FilerException taken) {
      return false;
    }
  }

  /** Whether the files go to the builder of Eclipse or VS Code. */
  boolean isOfEclipse() {
    return filer.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
  }

  /** Whether compiling the target would overwrite a class file. */
  boolean hasClassFile(String module, Target target) {
    return exists(
        StandardLocation.CLASS_OUTPUT,
        module,
        target.packageName(),
        target.simpleName() + ".class");
  }

  /** Whether the compiler has a source path, with a file of this top-level type's name on it. */
  boolean isOnSourcePath(Element type) {
    return exists(
        StandardLocation.SOURCE_PATH,
        Locations.moduleOf(type),
        elements.getPackageOf(type).getQualifiedName().toString(),
        type.getSimpleName() + ".java");
  }

  private boolean exists(StandardLocation place, String module, String packageName, String file) {
    try {
      inModule(module, packageName, prefix -> filer.getResource(place, prefix + packageName, file))
          .openInputStream()
          .close();
      return true;
    } catch (IOException | IllegalArgumentException missingOrUnsupported) {
      return false;
    }
  }

  /** Names the module only where it is in doubt, since Eclipse knows no such prefix. */
  private <T> T inModule(String module, String packageName, Request<T> request) throws IOException {
    if (!module.isEmpty() && locations.compilesSeveralModules()) {
      return request.send(module + "/");
    }
    try {
      return request.send("");
    } catch (FilerException refusal) {
      if (module.isEmpty() || elements.getAllPackageElements(packageName).size() < 2) {
        throw refusal;
      }
      return request.send(module + "/");
    }
  }
}
