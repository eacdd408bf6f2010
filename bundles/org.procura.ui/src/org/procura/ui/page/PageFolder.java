package org.procura.ui.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.Shock;
import org.procura.report.overview.CasePart;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.result.ChoiceView;
import org.procura.ui.result.ResultViews;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The tabs of a case. Each is built when it is first shown, so that a case opens quickly. */
public final class PageFolder {
  private final CaseSession session;
  private final CTabFolder folder;
  private CTabItem shown;

  /** The parent must have a one-column grid layout. The diagram, if given, is the first tab. */
  public PageFolder(Composite parent, CaseSession session, Optional<CasePage> diagram) {
    this.session = session;
    Composite frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(frame);
    folder = new CTabFolder(frame, SWT.BOTTOM | SWT.FLAT);
    diagram.ifPresent(page -> add("Diagram", "case", page));
    add("Offers", "contract", new OffersPage());
    add("Data", "scenarios", new PartsPage(CasePart.DATA));
    add("Setup", "properties", new PartsPage(CasePart.SETUP));
    Notices.create(folder, session, diagram.isPresent());
    folder.addListener(
        SWT.Selection, event -> show(folder.getSelection()).ifPresent(CasePage::setFocus));
    show(folder.getItem(0));
    session.listen(
        folder,
        change -> {
          if (change == SessionChange.REVEAL) {
            reveal();
          }
        });
  }

  /** Turns to the tab, or the page of Data or Setup, of this name, and returns its control. */
  public Control show(String name) {
    for (CTabItem item : folder.getItems()) {
      if (item.getText().equals(name)) {
        show(item);
        return item.getControl();
      } else if (page(item) instanceof PartsPage parts && parts.has(name)) {
        return show(item).isPresent() ? parts.show(name) : shown.getControl();
      }
    }
    throw new IllegalArgumentException("No page " + name);
  }

  public List<String> names() {
    return Arrays.stream(folder.getItems()).map(CTabItem::getText).toList();
  }

  /** That of the tab, or of its page where it has several. */
  public String shownName() {
    return page(shown) instanceof PartsPage parts ? parts.shownName() : shown.getText();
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
    EObject element = session.selection();
    Optional<CTabItem> item =
        Arrays.stream(folder.getItems()).filter(each -> page(each).shows(element)).findFirst();
    if (item.isPresent()) {
      show(item.get())
          .ifPresent(
              page -> {
                if (page instanceof PartsPage parts) {
                  parts.turnTo(element);
                }
                page.setFocus();
              });
    } else if (element instanceof Shock) {
      ChoiceView.open(ResultViews.RISK, "Stress");
    } else {
      Ui.activateView(PropertiesView.ID);
    }
  }

  private void add(String name, String icon, CasePage page) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(name);
    item.setImage(Icons.image(icon));
    item.setData(page);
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
      Composite content = Ui.column(folder);
      page(item).create(content, session);
      item.setControl(content);
      // The strips may need some of its room.
      folder.getParent().layout();
    }
    folder.setSelection(item);
    return Optional.of(page(item));
  }

  private static CasePage page(CTabItem item) {
    return (CasePage) item.getData();
  }
}
