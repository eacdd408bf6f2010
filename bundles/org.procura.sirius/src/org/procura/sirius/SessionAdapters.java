package org.procura.sirius;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.procura.ui.session.CaseSession;

/** Gives a Sirius editor on a case the session that Solve, the forms and the views look for. */
public final class SessionAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    return editor instanceof IEditorPart part && Display.getCurrent() != null
        ? CaseLink.of(part).map(CaseLink::session).map(type::cast).orElse(null)
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {CaseSession.class};
  }
}
