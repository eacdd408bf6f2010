package org.procura.ui;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.procura.model.ProcuraPackage;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;

/** The images in this bundle's icons folder, by name. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** A shared image, which callers must not dispose. */
  public static Image image(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Ui.PLUGIN_ID + "/" + name;
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor(name));
    }
    return images.get(key);
  }

  public static Image of(EObject element) {
    return image(name(element));
  }

  /** The name of an element's icon. That of a source is the keyword of its kind. */
  public static String name(EObject element) {
    if (element instanceof Source source) {
      return SourceKinds.of(source).keyword();
    }
    return switch (element.eClass().getClassifierID()) {
      case ProcuraPackage.OFFER_GROUP -> "group";
      case ProcuraPackage.SHAPE_SET -> "shapes";
      case ProcuraPackage.MARKET -> "market";
      case ProcuraPackage.CONSUMER -> "consumer";
      case ProcuraPackage.SCENARIO_SET -> "scenarios";
      case ProcuraPackage.RISK_SETTINGS, ProcuraPackage.HEDGE_STEP -> "risk";
      case ProcuraPackage.HORIZON, ProcuraPackage.PERIOD -> "period";
      case ProcuraPackage.DELIVERED -> "table";
      case ProcuraPackage.TIME_BLOCK -> "block";
      default -> "case";
    };
  }
}
