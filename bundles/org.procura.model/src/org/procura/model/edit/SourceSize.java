package org.procura.model.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;

/**
 * How much a source offers: MW, a percentage of demand, or MWh in all. Where that is given by cell,
 * all cells grow alike.
 */
public record SourceSize(Source source) implements TypedTerm {
  private static final MathContext DIGITS = new MathContext(13);

  /** Such as "0.5 to 3", "0.5-3" or "up to 3". */
  private static final Pattern RANGE =
      Pattern.compile("(?i)(?:up|([^=]*?[^-=e\\s]))\\s*(?:to|\\.\\.|[-–])(.+)");

  @Override
  public String label() {
    return "Size";
  }

  @Override
  public Dimension dimension() {
    return isByCell() ? Dimension.ENERGY : mostField(source).orElseThrow().dimension();
  }

  @Override
  public String text() {
    if (isByCell()) {
      return Figures.exact(Math.rint(1000 * total()) / 1000);
    }
    return mostField(source).filter(field -> field.hasNumber(source)).isEmpty()
        ? ""
        : leastField()
                .filter(least -> least.isGiven(source))
                .map(least -> least.number(source))
                .filter(least -> least != most(source) && (least > 0 || isShare()))
                .map(least -> words(least) + " to ")
                .orElse("")
            + words(most(source));
  }

  @Override
  public String hint() {
    if (isByCell()) {
      return "The most MWh in all. Every period and block changes in proportion.";
    }
    return isShare()
        ? "The percentage of demand, or a range such as 50 to 100."
        : leastField().isPresent() ? "The most MW, or a range such as 1 to 3." : "The size in MW.";
  }

  @Override
  public boolean isShown() {
    return isByCell() || mostField(source).isPresent();
  }

  @Override
  public Runnable read(String text, ToDoubleFunction<String> numbers) {
    if (text.isBlank()) {
      throw new Refusal("A number is needed.");
    }
    Matcher range = RANGE.matcher(text.strip());
    boolean both = range.matches();
    double most = number(both ? range.group(2) : text, numbers);
    Optional<Double> least =
        both && range.group(1) != null
            ? Optional.of(number(range.group(1), numbers))
            : Optional.of(0.0).filter(any -> both && leastField().isPresent());
    if (least.isPresent() && leastField().isEmpty()) {
      throw new Refusal("One number is needed here, and not a range.");
    } else if (least.orElse(0.0) > most) {
      throw new Refusal("Write the smaller size first.");
    } else if (isShare() && (most == 0 || most > 1)) {
      throw new Refusal("A share of demand must be above 0% and at most 100%.");
    } else if (isByCell()) {
      return scaled(most);
    }
    // A size that left no choice stays so, and one percentage means just that share.
    boolean exact =
        leastField()
            .filter(field -> isShare() || most(source) > 0 && field.number(source) == most(source))
            .isPresent();
    return TypedTerm.checked(
        source,
        each -> {
          each.eSet(mostField(each).orElseThrow().feature(), most);
          least
              .or(() -> Optional.of(most).filter(any -> exact))
              .ifPresent(
                  size -> {
                    if (size == (isShare() ? most : 0)) {
                      each.eUnset(leastField().orElseThrow().feature());
                    } else {
                      each.eSet(leastField().orElseThrow().feature(), size);
                    }
                  });
        });
  }

  /** The largest size of a source, or of one of its cells. */
  static double most(EObject part) {
    return mostField(part).map(field -> field.number(part)).orElse(0.0);
  }

  /** Volumes that are all 0 have no proportions, so the open cells then get equal parts. */
  private Runnable scaled(double most) {
    double before = total();
    CaseDate date = CaseDate.of(Cases.of(source));
    List<Boolean> open =
        ClassNotes.cellValues(source).stream()
            .map(cell -> !date.hasBegun(cell.getPeriod()))
            .toList();
    long count = open.stream().filter(each -> each).count();
    if (before <= 0 && count == 0) {
      throw new Refusal("No period is open, so there is none to put a volume in.");
    }
    return TypedTerm.checked(
        source,
        each -> {
          List<CellValue> cells = ClassNotes.cellValues(each);
          for (int cell = 0; before <= 0 && cell < cells.size(); cell++) {
            cells
                .get(cell)
                .eSet(
                    mostField(cells.get(cell)).orElseThrow().feature(),
                    open.get(cell) ? clean(most / count) : 0);
          }
          for (EObject part : SourceEdits.parts(each)) {
            for (Field field : Field.of(part.eClass())) {
              if (field.dimension() == Dimension.ENERGY
                  && field.limit() != Field.Limit.NONE
                  && field.isGiven(part)) {
                if (before > 0) {
                  part.eSet(field.feature(), clean(field.number(part) * most / before));
                } else if (part == each) {
                  part.eUnset(field.feature());
                }
              }
            }
          }
        });
  }

  /** The most that its cells and its limit for the whole horizon allow. */
  private double total() {
    return Field.of(source.eClass()).stream()
        .filter(field -> field.limit() == Field.Limit.TOTAL)
        .filter(field -> field.notAbove().isEmpty() && field.isGiven(source))
        .mapToDouble(field -> field.number(source))
        .reduce(
            ClassNotes.cellValues(source).stream().mapToDouble(SourceSize::most).sum(), Math::min);
  }

  private double number(String text, ToDoubleFunction<String> numbers) {
    double number = numbers.applyAsDouble((isShare() ? text.replace("%", "") : text).strip());
    if (number < 0) {
      throw new Refusal("A size cannot be negative.");
    }
    return isShare() ? clean(number / 100) : number;
  }

  private String words(double size) {
    return Figures.exact(isShare() ? clean(100 * size) : size);
  }

  private static double clean(double size) {
    return Double.isFinite(size) ? BigDecimal.valueOf(size).round(DIGITS).doubleValue() : size;
  }

  private boolean isByCell() {
    return ClassNotes.isByCell(source.eClass());
  }

  private boolean isShare() {
    return dimension() == Dimension.NONE;
  }

  private Optional<Field> leastField() {
    return Field.of(source.eClass()).stream()
        .filter(field -> field.limit() == Field.Limit.LEAST)
        .findFirst();
  }

  /** A plant of one's own leaves no choice, so its power is its size. */
  private static Optional<Field> mostField(EObject part) {
    return Field.of(part.eClass()).stream()
        .filter(
            field ->
                field.limit() == Field.Limit.MOST
                    || field.dimension() == Dimension.POWER && field.isRequired())
        .findFirst();
  }
}
