package org.procura.sirius.diagram;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Where the user has put nodes and edges, as the lines of a layout file. They are noted on the
 * diagram and not on its views, which Sirius replaces when an offer changes its group.
 */
record Pins(EObject notation) {

  private static final String SOURCE = "urn:procura:pins";
  private static final String LAST_KEY = "key";

  static String key(EObject view) {
    return (NotationViews.isEdge(view) ? "edge " : "node ") + NotationViews.key(view);
  }

  Optional<String> of(EObject view) {
    return Optional.ofNullable(
        EcoreUtil.getAnnotation((EModelElement) notation, SOURCE, key(view)));
  }

  /** A geometry of null takes the pin out. */
  void put(String key, String geometry) {
    if (!Objects.equals(geometry, EcoreUtil.getAnnotation((EModelElement) notation, SOURCE, key))) {
      EcoreUtil.setAnnotation((EModelElement) notation, SOURCE, key, geometry);
    }
  }

  /** Pins a view where it is. A node that was only moved goes on fitting its text. */
  void hold(EObject view) {
    String geometry = NotationViews.geometry(view);
    if (!NotationViews.isEdge(view)) {
      String given = NotationViews.given(view);
      boolean resized = given != null && !height(given).equals(height(geometry));
      geometry =
          geometry.replaceFirst(
              "\\S+$", resized ? height(geometry) : of(view).map(Pins::height).orElse("-1"));
    }
    put(key(view), geometry);
  }

  /** Takes the pin of a frame along when its group gets another name. */
  void follow(EObject frame) {
    String last = NotationViews.note(frame, LAST_KEY);
    if (last != null
        && !last.equals(key(frame))
        && of(frame).isEmpty()
        && views().map(Pins::key).noneMatch(last::equals)) {
      put(key(frame), EcoreUtil.getAnnotation((EModelElement) notation, SOURCE, last));
      put(last, null);
    }
    NotationViews.note(frame, LAST_KEY, key(frame));
  }

  Stream<EObject> views() {
    return Stream.concat(
        NotationViews.boxes(notation).stream(), NotationViews.flows(notation).stream());
  }

  /**
   * Takes over an earlier version's diagram, which marked the views that were placed. In the
   * earliest, one move stopped all arranging, so every node stays where it is.
   */
  void adopt() {
    boolean all =
        NotationViews.note(notation, "pinned") == null
            && NotationViews.boxes(notation).stream().anyMatch(NotationViews::hasLeft);
    views()
        .filter(view -> all || NotationViews.note(view, "pinned") != null)
        .forEach(view -> put(key(view), NotationViews.geometry(view)));
  }

  private static String height(String geometry) {
    return geometry.substring(geometry.lastIndexOf(' ') + 1);
  }
}
