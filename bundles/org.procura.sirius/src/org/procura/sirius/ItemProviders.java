package org.procura.sirius;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.procura.model.Calendar;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.ui.Icons;
import org.procura.ui.Ui;

/**
 * Gives elements their names and icons in Sirius's tables and in the Project Explorer. It offers no
 * properties: the forms edit those, and EMF's raw sheet would let a user break references and ids.
 */
public final class ItemProviders extends ReflectiveItemProviderAdapterFactory {
  public ItemProviders() {
    reflectiveItemProviderAdapter =
        new ReflectiveItemProvider(this) {
          @Override
          public String getText(Object element) {
            return Labels.name((EObject) element);
          }

          @Override
          public Object getImage(Object element) {
            return URI.createPlatformPluginURI(
                Ui.PLUGIN_ID + "/icons/" + Icons.name((EObject) element) + ".svg", true);
          }

          @Override
          public Collection<?> getChildren(Object element) {
            return element instanceof ProcurementCase || element instanceof Horizon
                ? ((EObject) element)
                    .eContents().stream()
                        .filter(each -> !(each instanceof Calendar || each instanceof Review))
                        .toList()
                : List.of();
          }

          @Override
          public boolean hasChildren(Object element) {
            return !getChildren(element).isEmpty();
          }

          @Override
          public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
            return List.of();
          }
        };
  }

  @Override
  public boolean isFactoryForType(Object type) {
    return type == ProcuraPackage.eINSTANCE || supportedTypes.contains(type);
  }
}
