package shop;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.When;
import lombok.Builder;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Value;
import lombok.experimental.UtilityClass;

@Value
@Builder
public class Server {
  @RangeRegex(min = 1, max = 65535)
  static final int PORT = 80;

  int port;

  @Builder.Default String host = ServerNamesHosts.get(1);

  @UtilityClass
  static class Names {
    @BraceExpand static final String HOSTS = "web{1..3}";
  }

  @Getter
  @RequiredArgsConstructor
  @PatternSwitch
  enum Role {
    @When(wildcard = "web*")
    FRONT(2);

    private final int replicas;
  }

  public static void main(String[] args) {
    Server server = Server.builder().port(ServerPort.parse("443")).build();
    System.out.println(server);
    System.out.println(ServerRoleLookup.of(server.getHost()).getReplicas());
  }
}
