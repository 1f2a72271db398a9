package shop;

import dev.precast.annotations.RangeRegex;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(name = "serve")
public final class Serve implements Runnable {
  static final int LAST_PORT = 65535;

  @RangeRegex(min = 1, max = LAST_PORT)
  interface Port {}

  static final class ToPort implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return ServePortLookup.parse(text);
    }
  }

  @Option(names = "--port", converter = ToPort.class, description = "At most " + LAST_PORT)
  int port;

  @Override
  public void run() {
    System.out.println("port " + port);
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new Serve()).execute(args));
  }
}
