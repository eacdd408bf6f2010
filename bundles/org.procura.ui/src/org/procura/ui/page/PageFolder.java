package org.procura.ui.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.Ui;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The tabs of a case. Each is built when it is first shown, so that a case opens quickly. */
public final class PageFolder {
  private static final int WHOLE_NAME = 20;

  private record Tab(String name, CasePage page) {}

  private final CaseSession session;
  private final CTabFolder folder;
  private final List<Tab> tabs = new ArrayList<>();
  private CTabItem shown;

  /** The parent must have a one-column grid layout. The diagram, if given, is the first tab. */
  public PageFolder(Composite parent, CaseSession session, Optional<CasePage> diagram) {
    this.session = session;

    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(folder);
    // Tabs that do not fit go into a list, and keep their names. The theme would cut them short.
    folder.addListener(
        SWT.Paint,
        event -> {
          if (folder.getMinimumCharacters() != WHOLE_NAME) {
            folder.setMinimumCharacters(WHOLE_NAME);
          }
        });
    SolveBanners.create(folder, session);
    diagram.ifPresent(
        page -> {
          AdvanceBanner.create(folder, session);
          tabs.add(new Tab("Diagram", page));
        });
    SourceKinds.ALL.forEach(kind -> tabs.add(new Tab(kind.plural(), KindPage.of(kind))));
    Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.PLUGIN_ID, "pages"))
        .sorted(Comparator.comparing(element -> Integer.valueOf(element.getAttribute("order"))))
        .forEach(
            element ->
                SafeRunner.run(
                    () ->
                        tabs.add(
                            new Tab(
                                element.getAttribute("name"),
                                (CasePage) element.createExecutableExtension("class")))));
    folder.addListener(
        SWT.Selection,
        event -> {
          if (shown != null) {
            show(folder.getSelection()).ifPresent(CasePage::setFocus);
          }
        });
    arrange();
    session.listen(
        folder,
        change -> {
          if (change == SessionChange.MODEL) {
            arrange();
          } else if (change == SessionChange.REVEAL) {
            reveal();
          }
        });
  }

  /** Turns to the page of this name, and returns its control. */
  public Control show(String name) {
    CTabItem item =
        Arrays.stream(folder.getItems())
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    show(item);
    return item.getControl();
  }

  public List<String> names() {
    return Arrays.stream(folder.getItems()).map(CTabItem::getText).toList();
  }

  public String shownName() {
    return shown.getText();
  }

  public void setFocus() {
    if (!folder.isDisposed() && !shown.isDisposed() && !shown.getControl().isDisposed()) {
      page(shown).setFocus();
    }
  }

  /**
   * Turns to the numbers of the selected element. Those of an element without a page are its form.
   */
  public void reveal() {
    Optional<CTabItem> item =
        Arrays.stream(folder.getItems())
            .filter(each -> page(each).shows(session.selection()))
            .findFirst();
    if (item.isPresent()) {
      show(item.get()).ifPresent(CasePage::setFocus);
    } else {
      SafeRunner.run(() -> Ui.page().showView(PropertiesView.ID).setFocus());
    }
  }

  /** Adds and removes tabs, so that there is one for each page that the case wants. */
  private void arrange() {
    int place = 0;
    for (Tab tab : tabs) {
      CTabItem item =
          place < folder.getItemCount() && page(folder.getItem(place)) == tab.page()
              ? folder.getItem(place)
              : null;
      if (tab.page().isWanted(session.root())) {
        if (item == null) {
          item = new CTabItem(folder, SWT.NONE, place);
          item.setText(tab.name());
          item.setData(tab.page());
        }
        place++;
      } else if (item != null) {
        shown = shown == item ? null : shown;
        Optional.ofNullable(item.getControl()).ifPresent(Control::dispose);
        item.dispose();
      }
    }
    if (shown == null) {
      show(folder.getItem(0));
    }
  }

  /** Stays on the page whose text the user wants to correct. */
  private Optional<CasePage> show(CTabItem item) {
    if (shown != null && item != shown) {
      folder.setSelection(shown);
      if (!session.drafts().commit() || item.isDisposed()) {
        return Optional.empty();
      }
    }
    shown = item;
    if (item.getControl() == null) {
      Composite content = new Composite(folder, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
      page(item).create(content, session);
      item.setControl(content);
    }
    folder.setSelection(item);
    return Optional.of(page(item));
  }

  private static CasePage page(CTabItem item) {
    return (CasePage) item.getData();
  }
}
