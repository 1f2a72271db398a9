package shop;

import jakarta.validation.Validator;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.listener.ContainerProperties;

/** Uses the guide's OrderId and OrderListener in each way that the guide names. */
@SpringBootApplication
@EnableConfigurationProperties(Main.Settings.class)
public class Main {
  @ConfigurationProperties("shop")
  record Settings(OrderId firstOrder) {}

  @dev.precast.annotations.TextTemplate(value = "T{n:1..}", constraint = "ValidTicket")
  record Ticket(int n) {}

  record Entry(@ValidTicket Ticket ticket) {}

  public static void main(String[] args) throws Exception {
    show("constructor", failure(() -> new OrderId(1999, 1), "year"));
    try (ConfigurableApplicationContext service = SpringApplication.run(Main.class)) {
      show("setting", service.getBean(Settings.class).firstOrder().seq());
      requests("http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"));
      columns(service.getBean(Purchases.class), service.getBean(JdbcTemplate.class));
      listener(service.getBean(KafkaListenerEndpointRegistry.class));
      Validator validator = service.getBean(Validator.class);
      show("constraint", failure(() -> validator.validate(new Entry(new Ticket(1))), "HV000030"));
    }
    show("wrong setting", failure(() -> SpringApplication.run(Main.class, "--shop.first-order=ORD-1"), "ORD-1"));
  }

  private static void requests(String server) throws Exception {
    for (String path : List.of("/ORD-2026-000123", "/ORD-2026-123", "?id=ORD-2026-000123", "?id=7")) {
      show("GET " + path, send(HttpRequest.newBuilder(URI.create(server + "/orders" + path))));
    }
    for (String body :
        List.of(
            "{'id':'ORD-2026-000001','counts':{'ORD-2026-000020':1}}",
            "{'id':'ORD-1999-000001','counts':{}}",
            "{'id':'ORD-2026-000001','counts':{'20':1}}")) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create(server + "/orders"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
      show("POST " + body, send(request));
    }
  }

  private static void columns(Purchases purchases, JdbcTemplate sql) {
    Purchase purchase = new Purchase();
    purchase.orderId = new OrderId(2026, 123);
    purchases.saveAll(List.of(purchase, new Purchase()));
    show("column", sql.queryForList("select order_id from purchase order by id", String.class));
    show("query", purchases.findByOrderId(new OrderId(2026, 123)).orElseThrow().orderId.seq());
    show("rows", purchases.findAll().size());
    sql.update("update purchase set order_id = 'ORD-7' where order_id is null");
    show("wrong column", failure(purchases::findAll, "ORD-7"));
  }

  private static void listener(KafkaListenerEndpointRegistry listeners) {
    ContainerProperties listener = listeners.getListenerContainers().iterator().next().getContainerProperties();
    show("topics", String.join(" and ", listener.getTopics()));
    show("brokers", listener.getKafkaConsumerProperties().getProperty("bootstrap.servers"));
  }

  private static Object send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() == 200 ? response.body() : "status " + response.statusCode();
  }

  private static String failure(Callable<?> action, String word) {
    try {
      return "no failure: " + action.call();
    } catch (Exception e) {
      Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
      return cause.getMessage().contains(word) ? cause.getClass().getSimpleName() + " with " + word : cause.toString();
    }
  }

  private static void show(String label, Object result) {
    System.out.println(label + ": " + result);
  }
}
