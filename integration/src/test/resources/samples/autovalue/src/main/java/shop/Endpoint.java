package shop;

import com.google.auto.value.AutoValue;
import dev.precast.annotations.RangeRegex;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@AutoValue
public abstract class Endpoint {
  @RangeRegex(min = 1, max = 65535)
  static final int PORT = 8080;

  @Retention(RetentionPolicy.RUNTIME)
  @interface Shaped {
    String value();
  }

  /** AutoValue does not wait for the constant, so its copy would hold the text "<error>". */
  @AutoValue.CopyAnnotations(exclude = Shaped.class)
  @Shaped(EndpointPort.REGEX)
  abstract String port();

  public static void main(String[] args) throws NoSuchMethodException {
    System.out.println(new AutoValue_Endpoint("443"));
    System.out.println(AutoValue_Endpoint.class.getDeclaredMethod("port").isAnnotationPresent(Shaped.class));
    Shaped shaped = Endpoint.class.getDeclaredMethod("port").getAnnotation(Shaped.class);
    System.out.println("65535".matches(shaped.value()) + " " + "65536".matches(shaped.value()));
  }
}
