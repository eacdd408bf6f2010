package org.procura.ui.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.report.overview.CasePart;
import org.procura.ui.Ui;
import org.procura.ui.help.HelpTopics;
import org.procura.ui.session.CaseSession;

/** A list of parts of the case that says where each stands, beside the page of the chosen one. */
final class PartsPage implements CasePage {
  private final List<CasePart> parts;
  private final Map<CasePart, CasePage> pages = new LinkedHashMap<>();
  private final Map<CasePart, Composite> built = new HashMap<>();
  private CaseSession session;
  private PartList list;
  private Composite stack;
  private CasePart shown;

  PartsPage(List<CasePart> wanted) {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.PLUGIN_ID, "pages")) {
      CasePart part = CasePart.valueOf(element.getAttribute("part"));
      if (wanted.contains(part)) {
        SafeRunner.run(
            () -> pages.put(part, (CasePage) element.createExecutableExtension("class")));
      }
    }
    parts = wanted.stream().filter(pages::containsKey).toList();
  }

  @Override
  public boolean shows(EObject element) {
    return pages.values().stream().anyMatch(page -> page.shows(element));
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    Composite both = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(both);
    list =
        new PartList(
            both,
            session,
            parts,
            part -> {
              if (show(part)) {
                session.select(part.subject(session.root()));
              }
            });
    GridDataFactory.fillDefaults().applyTo(new Label(both, SWT.SEPARATOR | SWT.VERTICAL));
    stack = new Composite(both, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
    stack.setLayout(new StackLayout());
    // Whoever turns to this tab may want another page than the first, so that waits a moment.
    Ui.later(
        () -> {
          if (shown == null && !stack.isDisposed()) {
            show(parts.get(0));
          }
        });
  }

  @Override
  public void setFocus() {
    if (shown == null) {
      list.setFocus();
    } else {
      pages.get(shown).setFocus();
    }
  }

  boolean has(String name) {
    return parts.stream().map(CasePart::label).anyMatch(name::equals);
  }

  Control show(String name) {
    parts.stream().filter(part -> part.label().equals(name)).forEach(this::show);
    return built.get(shown);
  }

  String shownName() {
    return (shown == null ? parts.get(0) : shown).label();
  }

  void turnTo(EObject element) {
    parts.stream().filter(part -> pages.get(part).shows(element)).findFirst().ifPresent(this::show);
  }

  /** Stays on the page whose text the user wants to correct. */
  private boolean show(CasePart part) {
    if (shown != null && part != shown && !session.drafts().commit()) {
      list.mark(shown);
      return false;
    }
    shown = part;
    list.mark(part);
    if (!built.containsKey(part)) {
      built.put(part, Ui.column(stack));
      pages.get(part).create(built.get(part), session);
    }
    HelpTopics.mark(stack.getParent(), part.label());
    Ui.turnTo(built.get(part));
    return true;
  }
}
