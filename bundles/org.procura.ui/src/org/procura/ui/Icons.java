package org.procura.ui;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.procura.model.ProcuraPackage;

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

  /** The name of an element's icon. */
  public static String name(EObject element) {
    return switch (element.eClass().getClassifierID()) {
      case ProcuraPackage.CONTRACT -> "contract";
      case ProcuraPackage.PRODUCTION_UNIT -> "production";
      case ProcuraPackage.MARKET -> "market";
      case ProcuraPackage.CONSUMER -> "consumer";
      case ProcuraPackage.SCENARIO_SET -> "scenarios";
      case ProcuraPackage.RISK_SETTINGS -> "risk";
      case ProcuraPackage.HORIZON, ProcuraPackage.PERIOD -> "period";
      case ProcuraPackage.TIME_BLOCK -> "block";
      default -> "case";
    };
  }
}
