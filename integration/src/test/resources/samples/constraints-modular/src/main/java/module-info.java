module shop {
  requires static dev.precast.annotations;
  requires jakarta.validation;
  requires java.logging;

  opens shop;
}
