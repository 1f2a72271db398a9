package dev.precast.examples.manual;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.precast.engine.brace.Braces;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * One Java example as a source file. A block that starts with an import is a whole file. Any other
 * is declarations or statements, and gets the usual imports.
 *
 * <p>A comment after an expression statement states its result, or what it prints. So does one
 * after a variable, if it starts as a list or a string does.
 */
record Block(String className, String source) {
  private static final String IMPORTS =
      Braces.parse(
              "{java.{io,math,time,nio.{charset,file,file.attribute},util,util.{concurrent,concurrent.atomic,function,random,regex,stream},security},"
                  + "dev.precast.{annotations,engine.{brace,files,glob,match,range,template}}}")
          .stream()
          .map(name -> "import " + name + ".*;")
          .collect(joining());
  private static final Pattern COMMENT = Pattern.compile(" *// (.*)");
  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("(?m)^public (?:final )?(?:class|record|sealed interface) (\\w+)");

  static Block of(String text, int number) throws IOException {
    Matcher publicClass = PUBLIC_CLASS.matcher(text);
    String name = publicClass.find() ? publicClass.group(1) : "Block" + number;
    String validation =
        text.contains("@Pattern(") ? "import jakarta.validation.constraints.Pattern;" : "";
    String head = "package manual;" + (text.startsWith("import ") ? "" : IMPORTS + validation);
    Block declarations = new Block(name, head + text);
    Block statements =
        new Block(
            name,
            head
                + "class "
                + name
                + " { public static void main(String[] arguments) throws Exception {"
                + text
                + "}}");
    Optional<Block> checked = declarations.withChecks();
    return checked.isPresent() ? checked.get() : statements.withChecks().orElse(statements);
  }

  boolean isWholeFile() {
    return !source.contains(IMPORTS);
  }

  boolean isProgram() {
    return source.contains("static void main(");
  }

  JavaFileObject file() {
    return new SimpleJavaFileObject(
        URI.create("string:///" + className + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }

  /** Returns the block with a call of {@link Stated} for each result, unless it does not parse. */
  private Optional<Block> withChecks() throws IOException {
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, errors, List.of("-proc:none"), null, List.of(file()));
    CompilationUnitTree unit = task.parse().iterator().next();
    if (!errors.getDiagnostics().isEmpty()) {
      return Optional.empty();
    }
    Checks checks = new Checks(source, unit, Trees.instance(task).getSourcePositions());
    checks.scan(unit, null);
    String checked = checks.out + source.substring(checks.copied);
    return Optional.of(
        new Block(
            className, checked.replace("Path.of(\".\")", Stated.class.getName() + ".directory")));
  }

  private static final class Checks extends TreeScanner<Void, Void> {
    private final String source;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final StringBuilder out = new StringBuilder();
    private int copied;

    Checks(String source, CompilationUnitTree unit, SourcePositions positions) {
      this.source = source;
      this.unit = unit;
      this.positions = positions;
    }

    @Override
    public Void visitExpressionStatement(ExpressionStatementTree statement, Void unused) {
      Optional<String> comment = commentAfter(statement);
      if (comment.isEmpty()) {
        return super.visitExpressionStatement(statement, null);
      }
      ExpressionTree value =
          statement.getExpression() instanceof MethodInvocationTree call
                  && call.getMethodSelect().toString().equals("System.out.println")
              ? call.getArguments().get(0)
              : statement.getExpression();
      out.append(source, copied, start(statement));
      check(source.substring(start(value), end(value)), comment.get(), statement);
      return null;
    }

    @Override
    public Void visitVariable(VariableTree variable, Void unused) {
      Optional<String> comment = commentAfter(variable).filter(text -> text.matches("[\\[\"].*"));
      if (comment.isEmpty()) {
        return super.visitVariable(variable, null);
      }
      out.append(source, copied, end(variable));
      check(variable.getName().toString(), comment.get(), variable);
      return null;
    }

    private void check(String value, String comment, Tree statement) {
      String literal = comment.replace("\\", "\\\\").replace("\"", "\\\"");
      out.append("%s.check(() -> %s, \"%s\");".formatted(Stated.class.getName(), value, literal));
      copied = end(statement);
    }

    private Optional<String> commentAfter(Tree statement) {
      Matcher comment = COMMENT.matcher(source);
      return end(statement) >= 0 && comment.region(end(statement), source.length()).lookingAt()
          ? Optional.of(comment.group(1))
          : Optional.empty();
    }

    private int start(Tree tree) {
      return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
      return (int) positions.getEndPosition(unit, tree);
    }
  }
}
