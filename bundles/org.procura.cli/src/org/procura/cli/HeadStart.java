package org.procura.cli;

import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.Locale;
import org.procura.base.text.Digests;

/** Shortens the start of a command that has its Java to itself. */
final class HeadStart {
  private HeadStart() {}

  static void take() {
    // Otherwise picocli opens every jar in search of Groovy, and loads types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.sql\\..*");
    Thread loader = new Thread(HeadStart::loadTables, "Head start");
    loader.setDaemon(true);
    loader.start();
  }

  /**
   * Has Java read its tables of locales, zones and ciphers while the arguments are parsed. EMF is
   * left alone, because its classes can deadlock when two threads initialise them.
   */
  private static void loadTables() {
    new SimpleDateFormat("", Locale.getDefault()).getTimeZone();
    ZoneId.getAvailableZoneIds();
    Digests.sha256();
  }
}
