package shop;

import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Orders {
  record Basket(OrderId id, Map<OrderId, Integer> counts) {}

  @GetMapping("/orders/{id}")
  Basket byPath(@PathVariable OrderId id) {
    return new Basket(id, Map.of(id, id.year()));
  }

  @GetMapping("/orders")
  long byParameter(@RequestParam OrderId id) {
    return id.seq();
  }

  @PostMapping("/orders")
  long sum(@RequestBody Basket basket) {
    return basket.id().seq() + basket.counts().keySet().stream().mapToLong(OrderId::seq).sum();
  }
}
