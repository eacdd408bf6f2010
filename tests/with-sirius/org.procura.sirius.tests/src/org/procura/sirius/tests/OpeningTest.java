package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.emf.transaction.impl.TransactionChangeRecorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.sirius.AutoSave;
import org.procura.ui.Ui;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Opening a case while Sirius has other work on its project. */
class OpeningTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void noBackgroundSaveRunsWhileADiagramIsMade() throws CoreException, IOException {
    Ui.page().closeAllEditors(false);
    editors.bench.open(editors.bench.save(Clinic.create(), "second"));
    Widgets.waitUntil(
        "Sirius has saved", () -> Job.getJobManager().find(AutoSave.JOB_FAMILY).length == 0);
    AtomicInteger saves = new AtomicInteger();
    IJobChangeListener counter =
        new JobChangeAdapter() {
          @Override
          public void scheduled(IJobChangeEvent event) {
            if (event.getJob().belongsTo(AutoSave.JOB_FAMILY)) {
              saves.incrementAndGet();
            }
          }
        };

    Job.getJobManager().addJobChangeListener(counter);
    editors.openDiagram();
    Job.getJobManager().removeJobChangeListener(counter);

    assertEquals(0, saves.get());
    assertTrue(
        editors.diagram().eAdapters().stream()
            .anyMatch(TransactionChangeRecorder.class::isInstance));
    assertFalse(editors.editor().isDirty());
  }
}
