package org.procura.model.meta;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.ClassNotes;
import org.procura.model.ProcuraPackage.Literals;

/**
 * A feature that a modeller fills in, as its annotation describes it. Forms, grids, tables, range
 * rules and the words of a diff all follow from these.
 *
 * @param owner the class that it is seen in, which may require more than the class that declares it
 */
public record Field(EClass owner, EStructuralFeature feature) {
  private static final String FIELD = "urn:procura:field";
  private static final Map<EClass, List<Field>> OF_CLASS = new ConcurrentHashMap<>();
  private static final Map<EClass, List<Field>> IN_TABLES = new ConcurrentHashMap<>();
  private static final Map<String, Range> RANGES = new ConcurrentHashMap<>();

  /** The part that a field plays in what the solver may choose. Signing a deal settles them all. */
  public enum Limit {
    NONE,
    LEAST,
    MOST,
    LOT,
    TOTAL,
    CHOICE
  }

  /** The fields of a class: its own terms first, and then those that every offer has. */
  public static List<Field> of(EClass type) {
    return OF_CLASS.computeIfAbsent(
        type, key -> inTables(type).stream().filter(field -> !field.isKept()).toList());
  }

  /** The same with those that Procura fills in, which a table must carry though no form asks. */
  public static List<Field> inTables(EClass type) {
    return IN_TABLES.computeIfAbsent(
        type,
        key ->
            type.getEAllStructuralFeatures().stream()
                .filter(feature -> feature.getEAnnotation(FIELD) != null)
                .sorted(
                    Comparator.comparing(
                        feature -> feature.getEContainingClass() == Literals.OFFER))
                .map(feature -> new Field(type, feature))
                .toList());
  }

  public static Optional<Field> of(EClass type, EStructuralFeature feature) {
    return of(type).stream().filter(field -> field.feature == feature).findFirst();
  }

  /** Such as "Fixed cost". */
  public String label() {
    return detail("label").orElseThrow();
  }

  /** The label in the middle of a sentence. */
  public String words() {
    return Character.toLowerCase(label().charAt(0)) + label().substring(1);
  }

  /** Its letter in the mathematics, if it has one. */
  public Optional<String> letter() {
    return detail("letter");
  }

  public String help() {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), "");
  }

  public Dimension dimension() {
    return detail("dimension")
        .map(word -> Dimension.valueOf(word.toUpperCase(Locale.ROOT)))
        .orElse(Dimension.NONE);
  }

  public Range range() {
    return RANGES.computeIfAbsent(detail("range").orElse("(,)"), Range::parse);
  }

  /** Its column in a table, or its row in the settings. */
  public String column() {
    return detail("column").orElse(feature.getName());
  }

  public boolean isRequired() {
    return detail("required").isPresent() || ClassNotes.lists(owner, "requires", feature);
  }

  /** Whether Procura fills it in, and not the modeller. */
  public boolean isKept() {
    return detail("kept").isPresent();
  }

  /** Whether a short form asks for it. */
  public boolean isMain() {
    return isRequired() || detail("main").isPresent();
  }

  public boolean isNumber() {
    Class<?> type = feature.getEType().getInstanceClass();
    return type == double.class || type == int.class;
  }

  /** Whether its text is a day, such as 2027-04-01. */
  public boolean isDay() {
    return detail("day").isPresent();
  }

  /** Present where it names a period, which may lie outside the horizon. */
  public Optional<PeriodField> period() {
    return PeriodField.of(feature);
  }

  /** Whether an element has a value in it. */
  public boolean isGiven(EObject element) {
    return element.eIsSet(feature) || period().filter(end -> end.isOutside(element)).isPresent();
  }

  /** Whether its text is one of the plants of the shapes. */
  public boolean namesPlant() {
    return detail("names").filter("plant"::equals).isPresent();
  }

  public Limit limit() {
    return detail("limit")
        .map(word -> Limit.valueOf(word.toUpperCase(Locale.ROOT)))
        .orElse(Limit.NONE);
  }

  /** The field that this one may not exceed. */
  public Optional<Field> notAbove() {
    return sibling("notAbove");
  }

  /** The field without which this one means nothing. */
  public Optional<Field> needs() {
    return sibling("needs");
  }

  /** The number that must be given, and not 0, for a form to ask for this field. */
  public Optional<Field> shownWith() {
    return sibling("shownWith");
  }

  /** The number that, unless it is 0, makes this price a spread on top of the market's. */
  public Optional<Field> spreadWith() {
    return sibling("spreadWith");
  }

  /** A question that a form asks before this number, since suppliers do not speak of the number. */
  public Optional<String> question() {
    return detail("question");
  }

  /** Its two answers, for a blank and for 1. */
  public List<String> answers() {
    return List.of(detail("answers").orElseThrow().split("\\|"));
  }

  /** The value of a number field; its default where it is blank. */
  public double number(EObject element) {
    return ((Number) element.eGet(feature)).doubleValue();
  }

  /**
   * Whether a number field has a value: one that was given, or a default that stands for a blank.
   */
  public boolean hasNumber(EObject element) {
    return element.eIsSet(feature) || feature.getDefaultValueLiteral() != null;
  }

  private Optional<Field> sibling(String key) {
    return detail(key).map(name -> new Field(owner, owner.getEStructuralFeature(name)));
  }

  private Optional<String> detail(String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(feature, FIELD, key));
  }
}
