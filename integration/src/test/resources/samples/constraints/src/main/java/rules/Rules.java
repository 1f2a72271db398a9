package rules;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.DecimalRegex;
import dev.precast.annotations.FillRange;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.TextTemplate;
import dev.precast.annotations.WildcardMatch;

/** A constraint from each annotation. */
public interface Rules {
  /** Waits a round for its bound. */
  @RangeRegex(min = RulesFirst.MIN, max = 65535, constraint = "ValidPort")
  int PORT = 80;

  /** Gives that bound. */
  @RangeRegex(min = 1, max = 9)
  int FIRST = 1;

  /** A decimal. */
  @DecimalRegex(min = "-90", max = "90", maxScale = 6, constraint = "ValidLatitude")
  int LATITUDE = 0;

  /** Two lists. */
  @BraceExpand(value = {"{eu,us}-{1..3}", "local"}, ignoreCase = true, constraint = "ValidRegion")
  int REGION = 0;

  /** A fill. */
  @FillRange(from = "0", to = "255", format = "b-%02x", constraint = "ValidBucket")
  int BUCKET = 0;

  /** Its fields have the names of a constraint's attributes. */
  @TextTemplate(constraint = "ValidPrice")
  String PRICE = "${groups:0..99}/{payload}";

  /** Globs that exclude. */
  @GlobMatch(value = {"src/**", "!**/*.tmp"}, constraint = "ValidSource")
  int SOURCE = 0;

  /** Wildcards that must all match. */
  @WildcardMatch(value = {"www.*", "*.org"}, allPatterns = true, constraint = "ValidHost")
  int HOST = 0;

  /** What a validator would interpolate, then every three of the characters that it acts on. */
  @WildcardMatch(constraint = "ValidMarks")
  String MARKS =
      "${1+1} #{1+1} ${validatedValue} {message} {jakarta.validation.constraints.Null.message} "
          + "{{{}{{${{#{{\\{}}{}${}#{}\\{$}{$${$#{$\\{#}{#${##{#\\{\\}{\\${\\#{\\\\}}"
          + "}$}}#}}\\}$$}$#}$\\}#$}##}#\\}\\$}\\#}\\\\$$$#$$\\$##$#\\$\\#$\\\\###\\#\\\\\\{{";
}
