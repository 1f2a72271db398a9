package shop;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface Purchases extends JpaRepository<Purchase, Long> {
  Optional<Purchase> findByOrderId(OrderId orderId);
}
