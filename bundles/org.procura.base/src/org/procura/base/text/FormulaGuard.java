package org.procura.base.text;

/**
 * Keeps a name such as {@code =1+1} from running as a formula when a spreadsheet opens a CSV file,
 * by an apostrophe in front. Text that already looks guarded gets one more, so the guard can always
 * be taken off again.
 */
public final class FormulaGuard {
  private static final String TRIGGERS = "=+-@\t\r\n";

  private FormulaGuard() {}

  public static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  public static String remove(String field) {
    return field.startsWith("'") && needsGuard(field) ? field.substring(1) : field;
  }

  private static boolean needsGuard(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && TRIGGERS.indexOf(text.charAt(i)) >= 0;
  }
}
