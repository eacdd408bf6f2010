package org.procura.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.base.Refusal;

/** Works out a formula such as =104*1.02, in decimals, so that it gives 106.08 exactly. */
final class Arithmetic {
  private static final Pattern TOKEN = Pattern.compile("[\\d.,]+%?|\\S");
  private static final MathContext DIGITS = new MathContext(15);
  private static final int LONGEST = 200;

  private final Deque<String> tokens;
  private final LocaleNumbers numbers;
  private final String formula;

  private Arithmetic(String formula, LocaleNumbers numbers) {
    this.formula = formula;
    this.numbers = numbers;
    String plain = formula.substring(1).replace('×', '*').replace('−', '-');
    tokens =
        TOKEN
            .matcher(plain)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** The text starts with its equals sign. Throws a {@link Refusal} that says what is wrong. */
  static double of(String formula, LocaleNumbers numbers) {
    Arithmetic arithmetic = new Arithmetic(formula, numbers);
    if (formula.length() > LONGEST) {
      throw new Refusal("A formula has " + LONGEST + " characters at most");
    }
    double value = arithmetic.sum().round(DIGITS).doubleValue();
    if (!arithmetic.tokens.isEmpty()) {
      throw arithmetic.unreadable();
    }
    return value;
  }

  private BigDecimal sum() {
    BigDecimal value = product();
    while (isNext("+") || isNext("-")) {
      value = "+".equals(tokens.pop()) ? value.add(product()) : value.subtract(product());
    }
    return value;
  }

  private BigDecimal product() {
    BigDecimal value = operand();
    while (isNext("*") || isNext("/")) {
      boolean times = "*".equals(tokens.pop());
      BigDecimal other = operand();
      if (!times && other.signum() == 0) {
        throw new Refusal("\"" + formula + "\" divides by zero");
      }
      value = times ? value.multiply(other) : value.divide(other, MathContext.DECIMAL128);
    }
    return value;
  }

  private BigDecimal operand() {
    String token = Objects.requireNonNullElse(tokens.poll(), "");
    if ("-".equals(token) || "+".equals(token)) {
      return "-".equals(token) ? operand().negate() : operand();
    } else if ("(".equals(token)) {
      BigDecimal value = sum();
      if (!")".equals(tokens.poll())) {
        throw unreadable();
      }
      return value;
    }
    return BigDecimal.valueOf(numbers.parse(token).orElseThrow(this::unreadable));
  }

  private boolean isNext(String token) {
    return token.equals(tokens.peek());
  }

  private Refusal unreadable() {
    return new Refusal(
        "\""
            + formula
            + "\" is not a formula of numbers, + - * / and brackets, such as =104*"
            + numbers.format(1.02));
  }
}
