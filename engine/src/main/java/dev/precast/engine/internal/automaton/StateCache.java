package dev.precast.engine.internal.automaton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states that a {@link LazyDfa} knows, by their NFA state sets. It is a hash table with linear
 * probing, so that a simulation is looked up as it stands, with no key to allocate. Not
 * thread-safe.
 */
final class StateCache {
  private @Nullable Cursor[] slots = new Cursor[16];
  private int count;
  private long bytes;

  long bytes() {
    return bytes;
  }

  /** Returns a state for the set that {@code simulation} is at, if there is one. */
  @Nullable Cursor find(NfaSimulation simulation) {
    int hash = simulation.hash();
    for (int slot = slotAt(hash); ; slot = slotAt(slot + 1)) {
      Cursor state = slots[slot];
      if (state == null || (state.nfaStates.hash() == hash && simulation.isAt(state.nfaStates))) {
        return state;
      }
    }
  }

  /** Holds {@code state} until the next {@link #clear}, even if another has the same set. */
  void hold(Cursor state) {
    if (state.cached) {
      return;
    }
    state.cached = true;
    bytes += state.bytes();
    if (2 * ++count > slots.length) {
      grow();
    }
    insert(state);
  }

  /** Drops all states, and cuts their transitions so that one in use keeps no other alive. */
  void clear() {
    for (Cursor state : slots) {
      if (state != null) {
        state.cached = false;
        Arrays.fill(state.next, null);
      }
    }
    Arrays.fill(slots, null);
    count = 0;
    bytes = 0;
  }

  private void grow() {
    @Nullable Cursor[] old = slots;
    slots = new Cursor[2 * old.length];
    for (Cursor state : old) {
      if (state != null) {
        insert(state);
      }
    }
  }

  private void insert(Cursor state) {
    int slot = slotAt(state.nfaStates.hash());
    while (slots[slot] != null) {
      slot = slotAt(slot + 1);
    }
    slots[slot] = state;
  }

  private int slotAt(int index) {
    return index & (slots.length - 1);
  }
}
