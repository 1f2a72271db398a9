/** The annotations that ask Precast for a lookup class. Needed only while compiling. */
module dev.precast.annotations {
  exports dev.precast.annotations;
}
