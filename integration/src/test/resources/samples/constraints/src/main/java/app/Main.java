package app;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Payload;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.LogManager;
import rules.*;

/** Validates one bean with good values, one with bad ones, and one with none. */
public final class Main {
  interface Strict {}

  @dev.precast.annotations.RangeRegex(min = 1, max = 8, constraint = "ValidGuests")
  interface Guests {}

  @ValidPort
  @Constraint(validatedBy = {})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Composed {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  static final class Bean {
    @ValidPort String port;
    @ValidLatitude StringBuilder latitude;
    @ValidRegion CharSequence region;
    @ValidPrice String price;
    @ValidSource String source;
    @ValidMarks String marks;
    @Composed String composed;
    List<@ValidPort String> ports;
    Map<@ValidRegion String, Optional<@ValidBucket String>> buckets;
    String host;

    @ValidPort(message = "${validatedValue} is no port")
    @ValidBucket(groups = Strict.class)
    @ValidPort(groups = Strict.class, message = "is strictly no port")
    String repeated;

    @ValidGuests
    @ValidGuests(groups = Strict.class, message = "are strictly too many")
    String guests;

    @ValidHost
    String getHost() {
      return host;
    }

    void listen(@ValidPort String on) {}
  }

  public static void main(String[] arguments) throws Exception {
    LogManager.getLogManager().reset();
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    Bean bean = new Bean();
    print("null", validator.validate(bean));

    bean.port = bean.composed = bean.repeated = "65535";
    bean.latitude = new StringBuilder("-90.0");
    bean.region = "EU-3";
    bean.price = "$99/kg";
    bean.source = "src/a/B.java";
    bean.host = "www.example.org";
    bean.ports = Arrays.asList("1", null, "443");
    bean.buckets = Collections.singletonMap("local", Optional.of("b-ff"));
    print("good", validator.validate(bean));

    bean.port = bean.composed = bean.repeated = "65536";
    bean.latitude = new StringBuilder("90.1");
    bean.region = "";
    bean.price = "$100/kg";
    bean.source = "src/a.tmp";
    bean.host = "www.example.com";
    bean.marks = "x";
    bean.guests = "9";
    bean.ports = Arrays.asList("1", "80\n");
    bean.buckets = Collections.singletonMap("eu-4", Optional.of("b-100"));
    print("bad", validator.validate(bean));
    print("strict", validator.validate(bean, Strict.class));

    Method listen = Bean.class.getDeclaredMethod("listen", String.class);
    Object[] zero = {"0"};
    print("call", validator.forExecutables().validateParameters(bean, listen, zero));
  }

  private static void print(String title, Set<ConstraintViolation<Bean>> violations) {
    System.out.println(title + ": " + violations.size());
    violations.stream()
        .map(each -> each.getPropertyPath().iterator().next() + " " + each.getMessage())
        .map(line -> "  " + line.replace(Rules.MARKS, "MARKS, as written"))
        .sorted()
        .forEach(System.out::println);
  }
}
