module shop {
  requires static dev.precast.annotations;
  requires dev.precast.engine;
}
