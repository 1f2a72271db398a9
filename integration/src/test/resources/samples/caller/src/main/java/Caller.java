import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;

/** Calls each public method of the named classes that takes one text, and prints the answers. */
public final class Caller {
  private static final String[] TEXTS = {
    "", "7", "-12.5", "8080", "db1.orders_07", "https://a.org:443/x", "a-b-7.tar.gz", "1.2.3",
    "src/main/App.java", "www.example.com"
  };

  public static void main(String[] classes) throws Exception {
    for (String name : classes) {
      Method[] methods = Class.forName(name).getMethods();
      Arrays.sort(methods, Comparator.comparing(Method::toString));
      for (Method method : methods) {
        if (Arrays.equals(method.getParameterTypes(), new Class<?>[] {CharSequence.class})) {
          for (String text : TEXTS) {
            System.out.println(name + "." + method.getName() + "(" + text + ") " + call(method, text));
          }
        }
      }
    }
  }

  private static Object call(Method method, String text) throws Exception {
    method.setAccessible(true);
    try {
      return method.invoke(null, text);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException) {
        return e.getCause();
      }
      throw e;
    }
  }
}
