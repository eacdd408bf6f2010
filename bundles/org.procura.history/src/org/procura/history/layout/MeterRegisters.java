package org.procura.history.layout;

import java.util.Collection;
import java.util.List;
import org.procura.model.notation.Measure;

/** Tells the registers of one meter, which add up to its count, from series that do not. */
public final class MeterRegisters {
  private MeterRegisters() {}

  /** Whether these names are all of registers, or one is the plain consumption beside such. */
  public static boolean are(Collection<String> names) {
    List<String> plain = names.stream().filter(name -> !HeaderWords.REGISTER.in(name)).toList();
    boolean beside =
        plain.size() == 1
            && MeterChannel.of(plain.get(0)) == MeterChannel.CONSUMPTION
            && names.stream()
                .allMatch(name -> plain.contains(name) || HeaderWords.contains(name, "controlled"));
    boolean overlapping =
        names.stream().anyMatch(name -> HeaderWords.contains(name.replace('_', ' '), "F23"))
            && names.stream().anyMatch(name -> HeaderWords.contains(name.replace('_', ' '), "F2"));
    return (plain.isEmpty() || beside)
        && !overlapping
        && names.stream()
            .noneMatch(name -> HeaderWords.TOTAL.in(name) || HeaderWords.contains(name, "ahead"))
        && names.stream().map(name -> String.valueOf(Measure.in(name))).distinct().count() == 1
        && names.stream()
                .map(MeterChannel::of)
                .filter(flow -> flow != MeterChannel.UNKNOWN)
                .distinct()
                .count()
            <= 1;
  }
}
