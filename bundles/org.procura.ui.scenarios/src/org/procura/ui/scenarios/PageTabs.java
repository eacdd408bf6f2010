package org.procura.ui.scenarios;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;

/** Tabs within a page. */
public final class PageTabs {
  private PageTabs() {}

  /** Adds a tab. The first is shown. */
  public static void add(CTabFolder folder, String name, Control content) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(name);
    item.setControl(content);
    folder.setSelection(0);
  }
}
