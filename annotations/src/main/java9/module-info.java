/** The annotations that ask Precast for a lookup class. Needed only while compiling. */
module dev.precast.annotations {
  exports dev.precast.annotations;

  // Generated code lies in the user's module, and has to see this.
  exports dev.precast.annotations.internal;
}
