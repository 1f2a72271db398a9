package shop;

import dev.precast.annotations.TextTemplate;
import java.util.List;

@TextTemplate("{name:[a-z]}: {shapes;separator=|}")
public record Drawing(String name, List<Shape> shapes) {}
