package dev.precast.annotations.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that Precast generated. JaCoCo and Error Prone know it by its simple name.
 *
 * <p>It must have no elements and not be {@code @Documented}. With an element, {@code
 * -Xlint:classfile} warns those who use a marked class without this jar. If it were documented,
 * {@code -Xlint:exports} would warn in a module that exports a marked class.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** The version of this jar, which the processor compares with the one that it was built for. */
  String VERSION = "2.0.0";
}
