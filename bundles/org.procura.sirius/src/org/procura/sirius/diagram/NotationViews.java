package org.procura.sirius.diagram;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.source.Deals;
import org.procura.sirius.bridge.Features;

/** The nodes and edges of GMF, which hold the geometry of a Sirius diagram. */
final class NotationViews {
  private static final String ARRANGED = "urn:procura:arranged";

  /** The geometry that a view was last given by the flow. */
  private static final String GIVEN = "bounds";

  private static final List<String> BOUNDS = List.of("x", "y", "width", "height");
  private static final List<String> ENDS = List.of("sourceAnchor", "targetAnchor");

  private NotationViews() {}

  static EObject notation(EObject diagram) {
    return Features.many(diagram, "ownedAnnotationEntries").stream()
        .filter(entry -> "GMF_DIAGRAMS".equals(Features.value(entry, "source")))
        .map(entry -> Features.one(entry, "data"))
        .findFirst()
        .orElseThrow();
  }

  /** The nodes that stand for something in the case, without the user's notes. */
  static List<EObject> boxes(EObject notation) {
    return nodes(notation)
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node),
                    mapping(node).equals(Mappings.GROUP)
                        ? Features.many(node, "children").stream().flatMap(NotationViews::nodes)
                        : Stream.empty()))
        .toList();
  }

  private static Stream<EObject> nodes(EObject parent) {
    return Features.many(parent, "children").stream()
        .filter(node -> Features.one(node, "layoutConstraint") != null && target(node) != null);
  }

  /** Whether a node lies in the frame of a group. */
  static boolean isFramed(EObject node) {
    return !isEdge(node)
        && Features.one(node.eContainer(), "layoutConstraint") == null
        && node.eContainer().eClass().getEStructuralFeature("edges") == null;
  }

  static List<EObject> flows(EObject notation) {
    return Features.many(notation, "edges").stream()
        .filter(
            edge ->
                Stream.of(edge, Features.one(edge, "source"), Features.one(edge, "target"))
                    .allMatch(each -> each != null && target(each) != null))
        .toList();
  }

  /** The element of the case that a view stands for, or null. */
  static EObject target(EObject view) {
    EObject element = Features.one(view, "element");
    EObject target =
        element == null || element.eContainer() == null ? null : Features.one(element, "target");
    return target == null || target.eResource() == null ? null : target;
  }

  static String mapping(EObject view) {
    return Features.mapping(Features.one(view, "element"));
  }

  /** One word that names a view in every version of its case. */
  static String key(EObject view) {
    if (isEdge(view)) {
      return key(Features.one(view, "source")) + ">" + key(Features.one(view, "target"));
    }
    EObject target = target(view);
    if (Mappings.GROUP.equals(mapping(view))) {
      return "@group:" + word(Deals.group((Offer) target));
    } else if (target instanceof NamedElement named) {
      return keyOf(named);
    }
    return "@" + word(mapping(view).toLowerCase(Locale.ROOT));
  }

  /** The key that the node of an element has, or will have. */
  static String keyOf(NamedElement element) {
    return word(String.valueOf(element.getId()));
  }

  private static String word(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  static boolean isEdge(EObject view) {
    return view.eClass().getEStructuralFeature("bendpoints") != null;
  }

  static int bound(EObject node, String name) {
    return (Integer) Features.value(Features.one(node, "layoutConstraint"), name);
  }

  /** A node's four bounds, or an edge's two anchors and its bend points. */
  static String geometry(EObject view) {
    if (!isEdge(view)) {
      return BOUNDS.stream()
          .map(name -> String.valueOf(bound(view, name)))
          .collect(Collectors.joining(" "));
    }
    Stream<String> anchors =
        ENDS.stream()
            .map(end -> Features.one(view, end))
            .map(anchor -> anchor == null ? "" : Features.text(anchor, "id"));
    return Stream.concat(
            anchors, Stream.of(Features.text(Features.one(view, "bendpoints"), "points")))
        .collect(Collectors.joining("|"));
  }

  /** Whether a text from a file is what {@link #geometry} gives for a node, or for an edge. */
  static boolean isGeometry(String text, boolean edge) {
    String number = "-?\\d{1,6}";
    String anchor = "(\\(-?\\d[\\d.E-]*,-?\\d[\\d.E-]*\\))?\\|";
    String point = "\\[(" + number + ", ){3}" + number + "]";
    return text.matches(
        edge
            ? anchor + anchor + "(" + point + "(\\$" + point + "){1,200})?"
            : "(" + number + " ){3}" + number);
  }

  static void setGeometry(EObject view, String geometry) {
    if (geometry.equals(geometry(view))) {
      return;
    }
    String[] parts = geometry.split(isEdge(view) ? "\\|" : " ", -1);
    if (isEdge(view)) {
      for (int i = 0; i < ENDS.size(); i++) {
        EObject anchor = Features.create(view, "IdentityAnchor");
        Features.set(anchor, "id", parts[i]);
        Features.set(view, ENDS.get(i), parts[i].isEmpty() ? null : anchor);
      }
      Features.set(Features.one(view, "bendpoints"), "points", parts[2]);
    } else {
      IntStream.range(0, BOUNDS.size())
          .forEach(
              i -> Features.set(Features.one(view, "layoutConstraint"), BOUNDS.get(i), parts[i]));
    }
  }

  /** Gives a view a geometry, and remembers that this was no move of its user's. */
  static void give(EObject view, String geometry) {
    setGeometry(view, geometry);
    note(view, GIVEN, geometry(view));
  }

  /** What a view was last given; null for a new one. */
  static String given(EObject view) {
    return note(view, GIVEN);
  }

  /** Whether a view is no longer where the flow put it. */
  static boolean hasLeft(EObject view) {
    String given = note(view, GIVEN);
    return given != null && !given.equals(geometry(view));
  }

  static String note(EObject view, String key) {
    return EcoreUtil.getAnnotation((EModelElement) view, ARRANGED, key);
  }

  static void note(EObject view, String key, String value) {
    if (!Objects.equals(value, note(view, key))) {
      EcoreUtil.setAnnotation((EModelElement) view, ARRANGED, key, value);
    }
  }
}
