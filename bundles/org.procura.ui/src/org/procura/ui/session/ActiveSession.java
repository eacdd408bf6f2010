package org.procura.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/** Finds the session of the editor in front. An editor offers its session as an adapter. */
public final class ActiveSession implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Consumer<CaseSession> follower;
  private CaseSession current;

  private ActiveSession(IWorkbenchPage page, Consumer<CaseSession> follower) {
    this.page = page;
    this.follower = follower;
  }

  public static Optional<CaseSession> of(IWorkbenchPage page) {
    return Optional.ofNullable(
        page == null ? null : Adapters.adapt(page.getActiveEditor(), CaseSession.class));
  }

  /** Passes on the session in front, or null for none, now and whenever it is another. */
  public static void follow(IWorkbenchPage page, Widget owner, Consumer<CaseSession> follower) {
    ActiveSession listener = new ActiveSession(page, follower);
    page.addPartListener(listener);
    owner.addDisposeListener(event -> page.removePartListener(listener));
    listener.current = of(page).orElse(null);
    follower.accept(listener.current);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update(null);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update(null);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    update(null);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    update(part.getPart(false));
  }

  private void update(IWorkbenchPart closing) {
    CaseSession now =
        closing != null && closing == page.getActiveEditor() ? null : of(page).orElse(null);
    if (now != current) {
      current = now;
      follower.accept(now);
    }
  }
}
