package org.procura.cli.cases;

import java.nio.charset.Charset;
import java.util.Locale;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.TextEncoding;
import org.procura.tables.cases.CaseImport;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that settle how numbers, dates and letters are written, where a file does not. */
public final class StyleOptions {
  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of files that have only numbers like 1.234.")
  public DecimalMark decimalMark;

  @Option(
      names = "--dates",
      paramLabel = "day-first|month-first",
      converter = Order.class,
      description = "The order in files that have only dates like 01/02/2024.")
  public DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The code page of text that is not Unicode, such as windows-1250. Default: detected.")
  String encoding;

  /** Null if none is stated. */
  public Charset encoding() {
    return encoding == null ? null : TextEncoding.named(encoding);
  }

  public CaseImport.Options options() {
    return new CaseImport.Options(decimalMark, dateOrder, true, null, encoding());
  }

  static final class Order implements ITypeConverter<DateOrder> {
    @Override
    public DateOrder convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "day-first" -> DateOrder.DAY_FIRST;
        case "month-first" -> DateOrder.MONTH_FIRST;
        default -> throw new TypeConversionException("write day-first or month-first");
      };
    }
  }
}
