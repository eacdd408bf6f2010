<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.procura.rcp.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Procura" application="org.procura.rcp.application">
      <property name="appName" value="Procura"/>
      <property name="aboutText" value="Procura 1.0.0&#xA;Plans electricity purchases under uncertainty.&#xA;&#xA;Built on Eclipse, EMF and SCIP.&#xA;Licence: Eclipse Public License 2.0"/>
      <property name="aboutImage" value="icons/procura-128.png"/>
      <property name="windowImages" value="icons/procura-16.png,icons/procura-32.png,icons/procura-48.png,icons/procura-128.png"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.procura.ui.manual" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.eclipse.ui.edit.text.openLocalFile" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- Without a command, these take the keys of Solve and Open File away from Sirius. -->
    <key sequence="F5" contextId="org.eclipse.sirius.diagram.ui.diagramContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" contextId="org.eclipse.sirius.table.ui.EditorID.tableContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" contextId="org.eclipse.sirius.tree.ui.EditorID.treeContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" contextId="org.eclipse.sirius.diagram.ui.diagramContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- Opens these in the text editor, where the system may have no program for them. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <file-association content-type="org.eclipse.core.runtime.text" file-extensions="csv,md"/>
  </extension>

  <!-- The IDE bundles bring menus, views, wizards and preferences that a buyer has no use for. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.procura.rcp.ide" name="IDE features">
      <enabledWhen>
        <systemTest property="procura.ide" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.procura.rcp.ide" pattern="org\.eclipse\.(team\..*|compare|urischeme)/.*"/>
    <activityPatternBinding activityId="org.procura.rcp.ide" pattern="org\.eclipse\.debug\.core/.*GroupLaunchConfigurationType"/>
    <activityPatternBinding activityId="org.procura.rcp.ide" pattern="org\.eclipse\.debug\.ui/.*([Pp]referencePage|View|Perspective|[Bb]reakpoint|debug\.submenu|profile\.submenu|launchconfigurations|\.properties\.).*"/>
    <activityPatternBinding activityId="org.procura.rcp.ide" pattern="org\.eclipse\.ui\.ide/.*(Bookmark|TaskList|AllMarkers|BuildOrder|LinkedResources|Startup|Perspectives|ContentTypes|Globalization|Workspaces|new\.project|\.Preferences|[Nn]atures|project\.reference|[Cc]onfigure).*"/>
    <activityPatternBinding activityId="org.procura.rcp.ide" pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*([Pp]referencePage|Untitled|[Mm]inimap).*"/>
  </extension>
</plugin>
