<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius, nothing reads the extensions that name it. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.procura.sirius" name="Procura" class="org.procura.sirius.Registration"/>
  </extension>

  <extension point="org.eclipse.sirius.resourceStrategy">
    <resourceStrategy class="org.procura.sirius.CasesOnly"/>
  </extension>

  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.procura.sirius.diagram.FlowProvider"><Priority name="Highest"/></layoutProvider>
  </extension>

  <extension id="staleTabs" point="org.eclipse.e4.workbench.model">
    <processor class="org.procura.sirius.StaleTabs" beforefragment="true" apply="always"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.procura.sirius.TabMemory"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:procura:case" class="org.procura.sirius.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.procura.sirius.SessionAdapters">
      <adapter type="org.procura.ui.session.CaseSession"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.procura.sirius.openCopy" class="org.procura.sirius.OpenCopy"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.procura.sirius.openCopy" name="Sirius Diagram" icon="platform:/plugin/org.procura.ui/icons/case.svg"
        launcher="org.procura.sirius.OpenCopy"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.procura.sirius.preferences" name="Sirius" category="org.procura.ui.preferences" class="org.procura.sirius.SiriusPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.procura.sirius.diagram" name="Open in Sirius" description="Open the case as a Sirius diagram"
        categoryId="org.procura.ui.commands" defaultHandler="org.procura.sirius.OpenHandler:DIAGRAM"/>
    <command id="org.procura.sirius.timeBlocks" name="Open Time Blocks in Sirius" description="Open the periods and blocks as a Sirius tree"
        categoryId="org.procura.ui.commands" defaultHandler="org.procura.sirius.OpenHandler:TIME_BLOCKS"/>
    <command id="org.procura.sirius.plan" name="Open Plan in Sirius" description="Open the plan as a Sirius table"
        categoryId="org.procura.ui.commands" defaultHandler="org.procura.sirius.OpenHandler:PLAN"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?before=git">
      <command commandId="org.procura.sirius.diagram" icon="platform:/plugin/org.procura.ui/icons/case.svg" mnemonic="O">
        <visibleWhen><reference definitionId="org.procura.sirius.installed"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=group.openWith">
      <command commandId="org.procura.sirius.diagram" icon="platform:/plugin/org.procura.ui/icons/case.svg">
        <visibleWhen>
          <and>
            <reference definitionId="org.procura.sirius.installed"/>
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate>
                <adapt type="org.eclipse.core.resources.IFile">
                  <test property="org.eclipse.core.resources.extension" value="procura"/>
                </adapt>
              </iterate>
            </with>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.procura.sirius.installed">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.table.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.tree.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.common.acceleo.aql"/>
      </with>
    </definition>
  </extension>

  <!-- Sirius binds F5 to Refresh, two contexts below the window's. The deepest active context wins. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.procura.sirius.case" name="Editing a case in Sirius" parentId="org.procura.ui.case"/>
    <context id="org.procura.sirius.solving" name="Solving a case from Sirius" parentId="org.procura.sirius.case"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.procura.ui.solve" contextId="org.procura.sirius.solving" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
