package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.regex.RegexWriter;

/** A template that is known to be unambiguous. */
public record CompiledTemplate(TemplateSyntax syntax, Division division) {

  public static CompiledTemplate of(TemplateSyntax syntax) {
    return new CompiledTemplate(syntax, Division.of(syntax));
  }

  /** Returns the texts that match. */
  public Expr expr() {
    return TemplateNode.exprOf(syntax.nodes());
  }

  /** Returns the automaton that divides texts, which a template with cuts builds only if asked. */
  public FieldAutomaton automaton() {
    return division instanceof Division.ByAutomaton general
        ? general.automaton()
        : FieldAutomaton.of(syntax);
  }

  public String regex() {
    return RegexWriter.write(expr(), syntax.pattern());
  }
}
