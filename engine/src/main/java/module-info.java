/**
 * Brace expansion, range regexes, templates, globs and file walking for patterns known at run time.
 */
module dev.precast.engine {
  requires static org.jspecify;

  exports dev.precast.engine.brace;
  exports dev.precast.engine.files;
  exports dev.precast.engine.glob;
  exports dev.precast.engine.match;
  exports dev.precast.engine.range;
  exports dev.precast.engine.template;
}
