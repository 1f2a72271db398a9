package dev.precast.engine.internal.template;

/** Divides texts into the fields of one template, in time linear in the text. Thread-safe. */
public sealed interface Divider permits CutDivider, AutomatonDivider {
  static Divider of(CompiledTemplate template) {
    return template.division() instanceof Division.ByCuts plain
        ? new CutDivider(plain.cuts())
        : new AutomatonDivider(((Division.ByAutomaton) template.division()).automaton(), template);
  }

  boolean matches(CharSequence text);

  /** Returns whether the text matches, and tells {@code reading} the fields or the fault. */
  boolean divide(CharSequence text, Reading reading);
}
