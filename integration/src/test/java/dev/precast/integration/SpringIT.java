package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.RangeRegex;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Generated regexes as path variables, where Spring allows no capturing group. */
final class SpringIT {
  @RangeRegex(min = 1, max = 65535, className = "Ports")
  interface Port {}

  @BraceExpand(value = "{eu,us}-{east,west}.{1..12}", className = "Regions")
  interface Region {}

  @RestController
  static final class Routes {
    @GetMapping("/ports/{port:" + Ports.REGEX + "}")
    String port(@PathVariable("port") int port) {
      return "port " + port;
    }

    @GetMapping("/hosts/{region:" + Regions.REGEX + "}_{port:" + Ports.REGEX + "}")
    String host(@PathVariable("region") String region, @PathVariable("port") int port) {
      return region + " at " + port;
    }
  }

  /** Spring warns of each 404. The field keeps the logger, and so its level, alive. */
  private static final Logger LOG = Logger.getLogger("org.springframework");

  static {
    LOG.setLevel(Level.SEVERE);
  }

  private static final MockMvc SERVER = MockMvcBuilders.standaloneSetup(new Routes()).build();

  @ParameterizedTest
  @CsvSource({
    "/ports/1,              200, port 1",
    "/ports/65535,          200, port 65535",
    "/ports/0,              404, ''",
    "/ports/65536,          404, ''",
    "/ports/080,            404, ''",
    "/hosts/us-west.12_443, 200, us-west.12 at 443",
    "/hosts/us-west.13_443, 404, ''",
    "/hosts/us-westx12_443, 404, ''",
  })
  void routesOnlyWhatThePatternAccepts(String path, int status, String body) throws Exception {
    MockHttpServletResponse response = SERVER.perform(get(path)).andReturn().getResponse();

    assertThat(response.getStatus()).isEqualTo(status);
    assertThat(response.getContentAsString()).isEqualTo(body);
  }
}
