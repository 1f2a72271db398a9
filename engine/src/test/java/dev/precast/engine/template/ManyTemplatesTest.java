package dev.precast.engine.template;

import org.junit.jupiter.api.Tag;

/** The same properties, of more templates. */
@Tag("slow")
class ManyTemplatesTest extends TemplatePropertiesTest {
  @Override
  int samples() {
    return 500 * Integer.getInteger("precast.effort", 1);
  }
}
