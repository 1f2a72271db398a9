package shop;

import dev.precast.annotations.TextTemplate;

@TextTemplate
public sealed interface Shape permits Dot, Shape.Blank {
  @TextTemplate("blank")
  record Blank() implements Shape {}
}
