package org.procura.ui;

import java.util.Locale;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.procura.base.text.NumberLocale;

/** Gives all numbers on screen the user's style, before any is shown. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    NumberLocale.showIn(Locale.getDefault(Locale.Category.FORMAT));
  }

  @Override
  public void stop(BundleContext context) {
    NumberLocale.showIn(Locale.ROOT);
  }
}
