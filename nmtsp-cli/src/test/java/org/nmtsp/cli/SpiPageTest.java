package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Kind;

/** Holds docs/spi.md to the sources. With {@code -Dnmtsp.rewrite=true} it rewrites the page. */
class SpiPageTest {
  private static final Path ROOT = Path.of(System.getProperty("nmtsp.root"));
  private static final Path PAGE = ROOT.resolve("docs/spi.md");
  private static final Pattern TYPE = Pattern.compile("(?m)^### (\\w+)\\n\\n(?s:.*?)\\n```\\n");

  private final Map<String, TreePath> types = new TreeMap<>();
  private DocTrees trees;

  @Test
  void thePageShowsEachTypeAsItsSourceHasIt() throws IOException {
    parse();
    String page = Files.readString(PAGE);
    String fresh = TYPE.matcher(page).replaceAll(found -> Matcher.quoteReplacement(section(found)));
    if (Boolean.getBoolean("nmtsp.rewrite")) {
      Files.writeString(PAGE, fresh);
    }
    assertThat(Files.readString(PAGE)).as("rewrite with -Dnmtsp.rewrite=true").isEqualTo(fresh);
    assertThat(TYPE.matcher(page).results().map(found -> found.group(1)))
        .containsAll(Arrays.stream(Kind.values()).map(kind -> kind.spi().getSimpleName()).toList());
  }

  private void parse() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> all = Files.walk(ROOT.resolve("nmtsp-api/src/main/java"))) {
      List<Path> sources = all.filter(Files::isRegularFile).toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      trees = DocTrees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          types.put(((ClassTree) type).getSimpleName().toString(), TreePath.getPath(unit, type));
        }
      }
    }
  }

  private String section(MatchResult found) {
    TreePath type = Objects.requireNonNull(types.get(found.group(1)), found.group(1));
    return "### %s\n\n%s\n\n```java\n%s\n```\n"
        .formatted(found.group(1), comment(type), String.join("\n", declaration(type)));
  }

  /** The type's public members, each under the first paragraph of its comment. */
  private List<String> declaration(TreePath path) {
    ClassTree type = (ClassTree) path.getLeaf();
    List<String> lines = new ArrayList<>(List.of(heading(type) + " {"));
    for (Tree member : type.getMembers()) {
      TreePath inner = new TreePath(path, member);
      List<String> own = List.of();
      if (member instanceof MethodTree method && isPublic(type, method)) {
        own = List.of(signature(method));
      } else if (member instanceof ClassTree nested
          && (type.getKind() == Tree.Kind.INTERFACE
              || nested.getModifiers().getFlags().contains(Modifier.PUBLIC))) {
        own = declaration(inner);
      }
      if (!own.isEmpty()) {
        comment(inner).replace("`", "").lines().forEach(line -> lines.add("  // " + line));
      }
      own.forEach(line -> lines.add("  " + line));
    }
    return lines.size() == 1
        ? List.of(lines.get(0) + "}")
        : Stream.concat(lines.stream(), Stream.of("}")).toList();
  }

  private static boolean isPublic(ClassTree type, MethodTree method) {
    boolean byDefault =
        type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
    return method.getReturnType() != null
        && method.getModifiers().getAnnotations().stream()
            .noneMatch(annotation -> annotation.toString().equals("@Override"))
        && !method.getModifiers().getFlags().contains(Modifier.PRIVATE)
        && (byDefault || method.getModifiers().getFlags().contains(Modifier.PUBLIC));
  }

  private static String heading(ClassTree type) {
    Stream<VariableTree> fields =
        type.getMembers().stream()
            .filter(VariableTree.class::isInstance)
            .map(VariableTree.class::cast);
    String name = type.getSimpleName().toString();
    return switch (type.getKind()) {
      case RECORD ->
          fields
              .filter(field -> field.getInitializer() == null)
              .map(field -> field.getType() + " " + field.getName())
              .collect(joining(", ", "record " + name + "(", ")"));
      case ENUM ->
          fields.map(VariableTree::getName).collect(joining(", ", "enum " + name + " /* ", " */"));
      case ANNOTATION_TYPE -> "@interface " + name;
      case INTERFACE ->
          "interface "
              + name
              + (type.getImplementsClause().isEmpty()
                  ? ""
                  : type.getImplementsClause().stream()
                      .map(Tree::toString)
                      .collect(joining(", ", " extends ", "")));
      default -> "class " + name;
    };
  }

  private static String signature(MethodTree method) {
    return Stream.of(Modifier.STATIC, Modifier.DEFAULT)
            .filter(method.getModifiers().getFlags()::contains)
            .map(modifier -> modifier + " ")
            .collect(joining())
        + (method.getTypeParameters().isEmpty() ? "" : "<" + method.getTypeParameters() + "> ")
        + method.getReturnType()
        + " "
        + method.getName()
        + method.getParameters().stream().map(Tree::toString).collect(joining(", ", "(", ")"))
        + (method.getThrows().isEmpty() ? "" : " throws " + method.getThrows())
        + ";";
  }

  /** The comment's first paragraph as Markdown. */
  private String comment(TreePath path) {
    return Objects.requireNonNullElse(trees.getDocComment(path), "")
        .replaceFirst("(?s)\\n\\s*\\n.*", "")
        .replaceAll("\\{@(?:code|link)\\s+#?([^}]*)}", "`$1`")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replaceAll("\\n +", "\n")
        .strip();
  }
}
