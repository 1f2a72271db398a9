package shop;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
class Purchase {
  @Id @GeneratedValue Long id;

  @Column(unique = true)
  OrderId orderId;
}
