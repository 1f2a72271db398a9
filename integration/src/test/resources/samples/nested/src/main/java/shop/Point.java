package shop;

import dev.precast.annotations.TextConverter;
import dev.precast.annotations.TextTemplate;

@TextTemplate("{x},{y:[0-7]},{colour}")
public record Point(int x, @TextConverter(Hex.class) Integer y, Colour colour) {}
