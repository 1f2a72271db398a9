package dev.precast.engine.internal.automaton;

/**
 * The states that an {@link Nfa} can be in at once, each with the mask of what its guards still
 * demand. Immutable. The members are in no order, since sorting would cost more than finding them:
 * {@link NfaSimulation#isAt} compares sets without it.
 *
 * @param hash the {@link NfaSimulation#hash} of a simulation that is at this set
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
record NfaStateSet(int[] states, short[] masks, int hash) {
  static final int BYTES_OF_MEMBER = Integer.BYTES + Short.BYTES;

  int count() {
    return states.length;
  }

  int state(int index) {
    return states[index];
  }

  int mask(int index) {
    return masks[index];
  }
}
