package org.procura.base.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The marks with which {@link Figures} writes numbers. They are English, except on the screen of a
 * workbench, where they are the user's.
 */
public final class NumberLocale {
  private static final ThreadLocal<Boolean> FOR_FILE = ThreadLocal.withInitial(() -> false);
  private static volatile Locale screen = Locale.ROOT;

  /** Work whose text is saved. */
  public interface Writing<T, E extends Exception> {
    T run() throws E;
  }

  private NumberLocale() {}

  /** The workbench calls this as it starts. The command line never does. */
  public static void showIn(Locale locale) {
    screen = locale;
  }

  /** Has this thread write numbers as the command line does, so that a file is the same for all. */
  public static <T, E extends Exception> T forFile(Writing<T, E> work) throws E {
    boolean before = FOR_FILE.get();
    FOR_FILE.set(true);
    try {
      return work.run();
    } finally {
      FOR_FILE.set(before);
    }
  }

  public static Locale current() {
    return FOR_FILE.get() ? Locale.ROOT : screen;
  }

  public static DecimalFormatSymbols symbols() {
    return symbols(current());
  }

  /** A locale's decimal mark and grouping, with the digits and the minus that everyone can type. */
  public static DecimalFormatSymbols symbols(Locale locale) {
    DecimalFormatSymbols own = DecimalFormatSymbols.getInstance(locale);
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    if (own.getDecimalSeparator() == ',' || own.getDecimalSeparator() == '.') {
      symbols.setDecimalSeparator(own.getDecimalSeparator());
      symbols.setGroupingSeparator(own.getGroupingSeparator());
    }
    return symbols;
  }

  /**
   * Rewrites the numbers in a text of Procura's own, such as a field's help. Never pass a user's.
   */
  public static String prose(String english) {
    DecimalFormatSymbols symbols = symbols();
    return Pattern.compile("(?<=\\d)(\\.(?=\\d)|,(?=\\d{3}))")
        .matcher(english)
        .replaceAll(
            mark ->
                String.valueOf(
                    ".".equals(mark.group())
                        ? symbols.getDecimalSeparator()
                        : symbols.getGroupingSeparator()));
  }
}
