package tour;

import dev.precast.annotations.TextConverter;
import dev.precast.annotations.TextTemplate;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Templates on records, which the tour cannot hold because it also compiles for Java 8. */
public interface Records {
  /** The values of a listed field. */
  enum Region {
    /** Europe. */
    EU,
    /** America. */
    US_1
  }

  /**
   * Has a component of each type.
   *
   * @param region an enum
   * @param month an int
   * @param id a long
   * @param price a decimal
   * @param note text
   */
  @TextTemplate("{region:eu,us-1}/{month:01..12}/{id:1..}/{price:0.01..;scale=2}/{note}")
  record Order(Region region, int month, long id, BigDecimal price, String note) {}

  /**
   * Has an optional part.
   *
   * @param host always there
   * @param port boxed
   */
  @TextTemplate("{host:[a-z0-9.-]}{,:{port:1..65535}}")
  record Server(String host, Integer port) {}

  /**
   * Only later text shows where its first field ends.
   *
   * @param name may hold dots
   * @param ext may hold one too
   */
  @TextTemplate("{name}.{ext:gz,tar.bz2}")
  record Archive(String name, String ext) {}

  /** A choice among records. */
  @TextTemplate
  sealed interface Step {
    /** Has no components. */
    @TextTemplate("stop")
    record Stop() implements Step {}

    /**
     * Has a type with its own parser.
     *
     * @param time read by its own method
     */
    @TextTemplate("wait({time})")
    record Wait(Duration time) implements Step {}
  }

  /** Converts a colour. */
  final class Hex {
    private Hex() {}

    static int parse(String text) {
      return Integer.parseInt(text, 16);
    }

    static String format(int value) {
      return Integer.toHexString(value);
    }
  }

  /**
   * Is made of other types.
   *
   * @param colour converted
   * @param steps a list
   * @param weights a map
   * @param dry a flag
   * @param owner may be missing
   */
  @TextTemplate("#{colour}/{steps;separator=/}/?{weights:{key:[a-z]}={value};separator=&}{dry:!,}{,@{owner}}")
  record Job(@TextConverter(Hex.class) int colour, List<Step> steps, Map<String, Float> weights, boolean dry, Optional<String> owner) {}

  /**
   * Has a deprecated constructor.
   *
   * @param n a number
   */
  @TextTemplate("{n}")
  record OldConstructor(int n) {
    /** Is deprecated. */
    @Deprecated
    public OldConstructor {}
  }

  /** Has one too, and no component. */
  @TextTemplate("none")
  record OldAndEmpty() {
    /** Is deprecated. */
    @Deprecated(forRemoval = true)
    public OldAndEmpty {}
  }

  /**
   * Has a deprecated accessor.
   *
   * @param n a number
   
   */
  @TextTemplate("{n}")
  record OldAccessor(int n) {
    @Deprecated
    @Override
    public int n() {
      return n;
    }
  }

  /**
   * Has a deprecated component.
   *
   * @param n a number
   */
  @TextTemplate("{n}")
  @SuppressWarnings("deprecation") // javac warns that the parameter cannot be deprecated.
  record OldComponent(@Deprecated int n) {}

  /**
   * Has an inner class.
   *
   * @param <T> not used
   */
  final class Outer<T> {
    private Outer() {}

    /** Takes the argument of the class around it. */
    final class Inner {}

    static Outer<String>.Inner parse(String text) {
      return new Outer<String>().new Inner();
    }

    static String format(Outer<String>.Inner value) {
      return "inner";
    }
  }

  /**
   * Names such a class, and the record without components.
   *
   * @param inners converted
   * @param empty a record
   */
  @TextTemplate("{inners;separator=,}/{empty}")
  record Generic(@TextConverter(Outer.class) List<Outer<String>.Inner> inners, OldAndEmpty empty) {}
}
