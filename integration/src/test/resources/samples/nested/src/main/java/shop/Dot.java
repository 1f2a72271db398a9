package shop;

import dev.precast.annotations.TextTemplate;

@TextTemplate("dot {at}")
public record Dot(Point at) implements Shape {}
