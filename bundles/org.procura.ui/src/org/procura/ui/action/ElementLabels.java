package org.procura.ui.action;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.procura.model.Labels;
import org.procura.ui.Icons;
import org.procura.ui.session.CaseSession;

/** Names and icons of periods and blocks, with a mark on those that have a problem. */
public final class ElementLabels extends LabelProvider {
  private final CaseSession session;
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

  public ElementLabels(CaseSession session) {
    this.session = session;
  }

  @Override
  public String getText(Object element) {
    return Labels.name((EObject) element);
  }

  @Override
  public Image getImage(Object object) {
    Image icon = Icons.of((EObject) object);
    if (session.findings().stream()
        .noneMatch(
            finding ->
                finding.error() && EcoreUtil.isAncestor((EObject) object, finding.element()))) {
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
