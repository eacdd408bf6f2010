package org.procura.sirius.tests;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.sirius.business.api.logger.RuntimeLogger;

/** Hears of expressions that fail, which Sirius does not put in the platform's log. */
public final class FailedExpressions implements RuntimeLogger {
  static final List<String> SEEN = new CopyOnWriteArrayList<>();

  @Override
  public void error(EObject where, EStructuralFeature feature, String message) {
    SEEN.add(where + ": " + message);
  }

  @Override
  public void error(EObject where, EStructuralFeature feature, Throwable failure) {
    error(where, feature, failure.toString());
  }

  @Override
  public void warning(EObject where, EStructuralFeature feature, String message) {
    error(where, feature, message);
  }

  @Override
  public void warning(EObject where, EStructuralFeature feature, Throwable failure) {
    error(where, feature, failure);
  }

  @Override
  public void info(EObject where, EStructuralFeature feature, String message) {}

  @Override
  public void info(EObject where, EStructuralFeature feature, Throwable failure) {}

  @Override
  public void clearAll() {}

  @Override
  public void clear(EObject where) {}
}
