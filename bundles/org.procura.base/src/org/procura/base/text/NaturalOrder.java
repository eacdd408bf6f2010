package org.procura.base.text;

/** Orders names as people do, with Contract 2 before Contract 10, and alike in every locale. */
public final class NaturalOrder {
  private NaturalOrder() {}

  public static int compare(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      int endOne = endOfDigits(one, i);
      int endOther = endOfDigits(other, j);
      boolean numbers = endOne > i && endOther > j;
      int order =
          numbers
              ? compareNumbers(one.substring(i, endOne), other.substring(j, endOther))
              : Character.toLowerCase(one.charAt(i)) - Character.toLowerCase(other.charAt(j));
      if (order != 0) {
        return order;
      }
      i = numbers ? endOne : i + 1;
      j = numbers ? endOther : j + 1;
    }
    int longer = Integer.compare(one.length() - i, other.length() - j);
    return longer != 0 ? longer : one.compareTo(other);
  }

  private static int compareNumbers(String one, String other) {
    int width = Math.max(one.length(), other.length());
    return ("0".repeat(width - one.length()) + one)
        .compareTo("0".repeat(width - other.length()) + other);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
