package org.procura.ui.action;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IColorProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.source.OfferState;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Icons;
import org.procura.ui.session.CaseSession;

/** Names and icons of elements in lists and trees, with a mark on those that have a problem. */
public class ElementLabels extends LabelProvider implements IColorProvider {
  private final CaseSession session;
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

  public ElementLabels(CaseSession session) {
    this.session = session;
  }

  @Override
  public String getText(Object element) {
    return Labels.name((EObject) element) + (isLapsed(element) ? " (lapsed)" : "");
  }

  @Override
  public Color getForeground(Object element) {
    return isLapsed(element) ? Colours.of(Ink.FADED) : null;
  }

  @Override
  public Color getBackground(Object element) {
    return null;
  }

  private static boolean isLapsed(Object element) {
    return element instanceof Offer offer && OfferState.lapse(offer).isPresent();
  }

  @Override
  public Image getImage(Object object) {
    return marked(Icons.of((EObject) object), List.of((EObject) object));
  }

  /** The icon, with a mark if any of the elements has an error. */
  protected final Image marked(Image icon, List<? extends EObject> elements) {
    if (session.findings().stream()
        .noneMatch(
            finding -> finding.error() && EcoreUtil.isAncestor(elements, finding.element()))) {
      return icon;
    }
    ImageDescriptor mark =
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR);
    return images.create(new DecorationOverlayIcon(icon, mark, IDecoration.BOTTOM_LEFT));
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }
}
