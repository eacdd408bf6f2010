package org.procura.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the compiled product to the floors that the manual's table of bundles states. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("procura.root"));
  private static final String PREFIX = "org.procura.";

  /** Each bundle with itself and all that it may use. */
  private static final Map<String, Set<String>> FLOORS = new HashMap<>();

  private static JavaClasses product;

  @BeforeAll
  static void read() throws IOException {
    Files.readAllLines(ROOT.resolve("docs/architecture.md")).stream()
        .dropWhile(line -> !line.startsWith("| Bundle"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> line.split("\\|", -1))
        .forEach(row -> names(row[1]).forEach(bundle -> stand(bundle, names(row[3]))));
    List<Path> classes = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
      for (Path bundle : bundles.filter(each -> Files.isDirectory(each.resolve("src"))).toList()) {
        assertTrue(
            FLOORS.containsKey(bundle.getFileName().toString().substring(PREFIX.length())),
            bundle + " has no floor");
        assertTrue(Files.isDirectory(bundle.resolve("target/classes")), bundle + " is not built");
        classes.add(bundle.resolve("target/classes").toRealPath());
      }
    }
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product = new ClassFileImporter().importPaths(classes);
  }

  @Test
  void everyBundleKeepsToItsFloor() {
    FLOORS.forEach(
        (bundle, allowed) ->
            noClasses()
                .that(
                    DescribedPredicate.describe(
                        "lie in " + bundle, type -> bundleOf(type).equals(bundle)))
                .should()
                .dependOnClassesThat(
                    DescribedPredicate.describe(
                        "lie above or beside it",
                        type ->
                            type.getName().startsWith(PREFIX) && !allowed.contains(bundleOf(type))))
                .check(product));
  }

  /** So Git's merge driver loads neither JNA nor SCIP. */
  @Test
  void theModelReachesNoSolver() {
    assertEquals(Set.of("git", "model", "problem", "base"), FLOORS.get("git"));
  }

  @Test
  void noPackagesFormACircle() {
    SliceAssignment packages =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            // EMF generates a package's interfaces and their classes to refer to each other.
            return type.getName().startsWith(PREFIX)
                ? SliceIdentifier.of(
                    type.getPackageName().replaceFirst("(\\.model.*)\\.(impl|util)$", "$1"))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(packages).should().beFreeOfCycles().check(product);
  }

  @Test
  void onlyTheWorkbenchTouchesSwtAndTheEclipseRuntime() {
    noClasses()
        .that(
            DescribedPredicate.describe(
                "lie below the workbench", type -> !FLOORS.get(bundleOf(type)).contains("ui")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", "org.eclipse.core..")
        .check(product);
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertEquals(
        List.of(),
        product.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName))
            .values()
            .stream()
            .filter(namesakes -> namesakes.size() > 1)
            .toList());
  }

  private static List<String> names(String cell) {
    return Pattern.compile("`([\\w.]+)`")
        .matcher(cell)
        .results()
        .map(name -> name.group(1))
        .toList();
  }

  private static void stand(String bundle, List<String> below) {
    Set<String> allowed = new HashSet<>(Set.of(bundle));
    below.forEach(lower -> allowed.addAll(FLOORS.get(lower)));
    FLOORS.put(bundle, allowed);
  }

  private static String bundleOf(JavaClass type) {
    return FLOORS.keySet().stream()
        .filter(bundle -> type.getName().startsWith(PREFIX + bundle + "."))
        .max(Comparator.comparingInt(String::length))
        .orElseThrow();
  }
}
