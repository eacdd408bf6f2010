package org.procura.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.report.Ink;
import org.procura.sirius.Registration;
import org.procura.sirius.bridge.Members;
import org.procura.sirius.bridge.Representation;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Checks procura.odesign against the metamodel and the services, without Sirius. */
class OdesignTest {
  /** One step of a chain such as self.horizon().blocks, which is all that the viewpoint uses. */
  private static final Pattern STEP = Pattern.compile("\\.(\\w+)(?:\\(([^()]*)\\))?");

  private static final Pattern CHAIN =
      Pattern.compile(
          "aql:(?:true|false|(self\\.target|\\w+)(?:->first\\(\\))?((?:" + STEP + ")+)?)");

  private static List<Element> elements;
  private static List<Method> services;

  @BeforeAll
  static void read() throws Exception {
    try (InputStream in =
        resource("/org.procura.sirius/description/procura.odesign").openStream()) {
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(in)
              .getElementsByTagName("*");
      elements = IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
    }
    services = new ArrayList<>();
    for (String name : values("qualifiedClassName")) {
      Class<?> type = Platform.getBundle("org.procura.sirius").loadClass(name);
      assertNotNull(type.getConstructor().newInstance());
      Stream.of(type.getMethods())
          .filter(each -> each.getDeclaringClass() == type)
          .forEach(services::add);
    }
  }

  @Test
  void everyClassExists() {
    assertFalse(values("domainClass").isEmpty());
    values("domainClass").forEach(name -> assertNotNull(eClass(name), name));
    assertEquals(
        Set.of(ProcuraPackage.eNS_URI + "#/"),
        values("href").stream()
            .filter(href -> !href.startsWith("environment:"))
            .collect(Collectors.toSet()));
  }

  @Test
  void everyFeatureAndServiceExistsAndEveryServiceIsUsed() {
    Set<Method> unused = new HashSet<>(services);
    for (Element element : elements) {
      attributes(element)
          .forEach(
              (name, value) -> {
                if (value.startsWith("aql:")) {
                  // Candidates are sought from the element above, and all else is asked of the
                  // candidate.
                  check(
                      value,
                      domain(
                          name.equals("semanticCandidatesExpression")
                              ? element.getParentNode()
                              : element),
                      unused);
                }
              });
    }
    assertEquals(Set.of(), unused);
  }

  @Test
  void everyFigureOfTheTermsExists() {
    int seen = 0;
    for (Element element : elements) {
      for (String value : attributes(element).values()) {
        Matcher literal =
            Pattern.compile("(figure|isFaulty|isMoot|enter)\\([^']*'([^']*)'").matcher(value);
        if (literal.find()) {
          seen++;
          assertNotNull(domain(element).getEStructuralFeature(literal.group(2)), value);
        }
      }
    }
    assertEquals(6 * 4 + 2, seen);
  }

  @Test
  void everyRiskSettingHasALineInItsTable() {
    assertTrue(
        named("ownedLineMappings")
            .map(line -> line.getAttribute("name"))
            .toList()
            .containsAll(
                Field.of(Literals.RISK_SETTINGS).stream()
                    .map(field -> field.feature().getName())
                    .toList()));
  }

  @Test
  void everyMemberThatTheCodeNamesIsCheckedAtTheStart() throws IOException {
    Set<String> named = new TreeSet<>();
    Pattern call =
        Pattern.compile("(?:Sirius\\.(?:call|constant)|Features\\.(?:one|many|value|text|set))\\(");
    Pattern member = Pattern.compile("[^(),]*,\\s*\"(\\w+)\"");
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("procura.root"), "bundles/org.procura.sirius/src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code = Files.readString(file);
        for (MatchResult start : call.matcher(code).results().toList()) {
          Matcher second = member.matcher(withoutInnerCalls(code.substring(start.end())));
          if (second.lookingAt()) {
            named.add(second.group(1));
          }
        }
      }
    }
    assertTrue(named.size() > 80, named.toString());
    Members.listed().forEach(line -> named.removeAll(List.of(line.split(" "))));
    assertEquals(Set.of("add", "put"), named, "Only the JDK's own are left");
  }

  /** The arguments of a call up to its closing bracket, without what stands in inner brackets. */
  private static String withoutInnerCalls(String rest) {
    StringBuilder own = new StringBuilder();
    for (int at = 0, depth = 0; depth >= 0; at++) {
      char next = rest.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      own.append(depth == 0 && next != ')' ? next : ' ');
    }
    return own.toString();
  }

  @Test
  void everyKindOfSourceIsInThePalette() {
    List<Element> tools =
        named("ownedTools")
            .filter(tool -> tool.getAttribute("containerMappings").endsWith("[name='Card']"))
            .toList();
    assertEquals(
        SourceKinds.ALL.stream().map(SourceKind::label).toList(),
        tools.stream().map(tool -> tool.getAttribute("name")).toList());
    assertEquals(
        SourceKinds.ALL.stream()
            .map(kind -> "aql:containerView.addSource('" + kind.keyword() + "')")
            .toList(),
        values("browseExpression").stream().filter(each -> each.contains("addSource")).toList());
  }

  @Test
  void everyReferenceAndIconIsFound() {
    for (Element element : elements) {
      for (String value : attributes(element).values()) {
        if (value.startsWith("//@")) {
          Stream.of(value.split(" ")).forEach(OdesignTest::resolve);
        } else if (value.startsWith("/org.procura")) {
          assertNotNull(resource(value), value);
        }
      }
    }
  }

  @Test
  void theRepresentationsAndColoursAreThoseOfTheCode() {
    assertEquals(
        List.of(Registration.VIEWPOINT),
        named("ownedViewpoints").map(each -> each.getAttribute("name")).toList());
    assertEquals(
        Stream.of(Representation.values()).map(Representation::description).toList(),
        named("ownedRepresentations").map(each -> each.getAttribute("name")).toList());
    for (Element colour :
        named("entries")
            .filter(each -> each.getAttribute("xsi:type").endsWith("FixedColor"))
            .toList()) {
      Ink ink = Ink.valueOf(colour.getAttribute("name"));
      assertEquals(
          // Pure white would not be painted.
          ink == Ink.PAPER ? 0xFEFEFE : ink.rgb(false),
          Stream.of("red", "green", "blue")
              .mapToInt(part -> Integer.parseInt(colour.getAttribute(part)))
              .reduce(0, (rgb, part) -> rgb << 8 | part));
    }
  }

  @Test
  void textHasABackgroundOfItsOwnSoThatADarkThemeDoesNotHideIt() {
    assertFalse(
        named("ownedRepresentations")
            .findFirst()
            .orElseThrow()
            .getAttribute("backgroundColor")
            .isEmpty());
    assertEquals(
        elements.stream()
            .filter(
                each ->
                    each.getTagName().equals("intersection") || each.hasAttribute("featureName"))
            .toList(),
        named("defaultBackground").map(Element::getParentNode).toList());
  }

  /** Follows a chain. A type of null is one that is known only when the expression runs. */
  private static void check(String expression, EClass self, Set<Method> unused) {
    Matcher chain = CHAIN.matcher(expression);
    assertTrue(chain.matches(), expression);
    EClass type = "self".equals(chain.group(1)) ? self : null;
    for (MatchResult step : STEP.matcher(Objects.toString(chain.group(2), "")).results().toList()) {
      if (step.group(2) == null) {
        EStructuralFeature feature =
            (type != null ? List.<EClassifier>of(type) : ProcuraPackage.eINSTANCE.getEClassifiers())
                .stream()
                    .flatMap(
                        each ->
                            Stream.ofNullable(
                                each instanceof EClass owner
                                    ? owner.getEStructuralFeature(step.group(1))
                                    : null))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No feature for " + expression));
        type = feature.getEType() instanceof EClass next ? next : null;
      } else {
        Method service = service(step, type, expression);
        unused.remove(service);
        type = eClass("model::" + service.getReturnType().getSimpleName());
      }
    }
  }

  private static Method service(MatchResult call, EClass receiver, String expression) {
    int arguments = call.group(2).isEmpty() ? 0 : call.group(2).split(",").length;
    return services.stream()
        .filter(
            each ->
                each.getName().equals(call.group(1)) && each.getParameterCount() == 1 + arguments)
        .filter(
            each ->
                receiver == null
                    || each.getParameterTypes()[0].isAssignableFrom(receiver.getInstanceClass()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No service for " + expression));
  }

  /** The class of self. The tools and edges of a diagram serve several mappings, so have none. */
  private static EClass domain(Node node) {
    if (!(node instanceof Element element)
        || element
            .getTagName()
            .matches("toolSections|edgeMapping.*|filters|decorationDescriptions")) {
      return null;
    }
    // A feature column, and a cell between two headings, stand for the element of their line.
    if (element.hasAttribute("featureName")
        || element.getTagName().equals("intersection") && !element.hasAttribute("domainClass")) {
      return null;
    }
    return element.hasAttribute("domainClass")
        ? eClass(element.getAttribute("domainClass"))
        : domain(element.getParentNode());
  }

  private static EClass eClass(String qualified) {
    String name = qualified.replaceFirst("^" + ProcuraPackage.eNAME + "::", "");
    return (EClass) ProcuraPackage.eINSTANCE.getEClassifier(name);
  }

  private static void resolve(String path) {
    Element at = elements.get(0);
    for (String segment : path.substring("//@".length()).replace("%20", " ").split("/@")) {
      Matcher step = Pattern.compile("(\\w+)(?:\\[name='(.*)'\\]|\\.(\\d+))?").matcher(segment);
      assertTrue(step.matches(), path);
      Element parent = at;
      at =
          named(step.group(1))
              .filter(each -> each.getParentNode() == parent)
              .filter(
                  each -> step.group(2) == null || step.group(2).equals(each.getAttribute("name")))
              .skip(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)))
              .findFirst()
              .orElseThrow(() -> new AssertionError("Nothing at " + path));
    }
  }

  private static URL resource(String path) {
    String[] parts = path.split("/", 3);
    return Platform.getBundle(parts[1]).getEntry(parts[2]);
  }

  private static Stream<Element> named(String tag) {
    return elements.stream().filter(each -> each.getTagName().equals(tag));
  }

  private static List<String> values(String attribute) {
    return elements.stream()
        .filter(each -> each.hasAttribute(attribute))
        .map(each -> each.getAttribute(attribute))
        .toList();
  }

  private static Map<String, String> attributes(Element element) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(element.getAttributes()::item)
        .collect(Collectors.toMap(Node::getNodeName, Node::getNodeValue));
  }
}
